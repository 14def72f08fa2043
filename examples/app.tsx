// The zoo's front page.
import styles from './app.module.css';
import { useState, useEffect } from 'react';
import { Cage } from './cage';
import type { ReactNode } from 'react';
// Slow to load; keep an eye on it.
import { feed } from '../keeper';
import { z } from 'zod';
import { api } from '@/api';

export function App({ children }: { children: ReactNode }) {
  const [animals, setAnimals] = useState<string[]>([]);
  useEffect(() => void api.animals(z.string().array()).then(setAnimals), []);
  return <Cage className={styles.cage} animals={animals} onOpen={feed}>{children}</Cage>;
}
