#!/usr/bin/env node
import { readFile } from 'node:fs/promises';
import dotenv from 'dotenv';
import './load-env.js';
import { routes } from './routes.js';
import express from 'express'; // version 5
import { createServer } from 'node:http';

createServer(express().use(routes(dotenv.parse(await readFile('.env'))))).listen(3000);
