import { expect, it } from 'vitest';

import { holdsPackage, isHeld } from '../support/holds.js';

it.each([
  ["require('dotenv-flow').config();", true],
  ["import 'varlock/auto-load';", true],
  ["import { loadEnvConfig } from '@next/env';\nexport const all = loadEnvConfig('.');", true],
  ["export const all = require('@expo/env').load('.');", true],
  ["export const all = require('@expo/env').get('.');", false],
  ["export const all = require('dotenv').parse('');", false],
  ["import Dotenv from 'dotenv-webpack';\nexport default new Dotenv();", false],
  ["export const all = require('env-cmd').GetEnvVars();", false],
])('knows whether %j fills the environment', (z, expected) => {
  expect(isHeld({ 'z.js': z, 'a.js': 'process.env.URL;' })).toBe(expected);
});

it.each([
  ["import { init } from '@sentry/node-core';\ninit();", true],
  ["import { NodeSDK } from '@opentelemetry/sdk-node';\nnew NodeSDK().start();", true],
  ["export default require('elastic-apm-node').start();", true],
  ["export default require('@instana/collector')();", true],
  ["import { start } from '@splunk/otel';\nstart();", true],
  ["import { Appsignal } from '@appsignal/nodejs';\nexport default new Appsignal({});", true],
  ["require('appdynamics').profile({});", true],
  ["import 'newrelic';", true],
  ["import 'tsx/cjs';", true],
  ["import 'esbuild-register';", true],
  ["import 'ses';", true],
  ["import 'react-native-gesture-handler';", true],
  ["export { Swipeable } from 'react-native-gesture-handler';", false],
  ["export { register } from 'esbuild-register/dist/node';", false],
  ["import 'source-map-support/register';", false],
  ["import { init } from '@sentry/browser';\ninit();", false],
  [
    "import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';\nnew NodeTracerProvider().register();",
    false,
  ],
])('knows whether %j must come before other packages', (z, expected) => {
  expect(holdsPackage({ 'z.js': z }, 'express')).toBe(expected);
});

it.each([
  ["import 'moment-timezone';", "import moment from 'moment';\nmoment().tz('UTC');", true],
  [
    "import 'moment-timezone';",
    "import moment from 'moment';\nexport default () => moment();",
    false,
  ],
  ["import 'core-js/full/reflect';", "Reflect.getMetadata('a', Object);", true],
  ["export { default } from 'core-js/library/fn/reflect/has';", 'Reflect.getMetadata();', false],
])('knows whether %j installs what %j uses', (z, a, expected) => {
  expect(isHeld({ 'z.js': z, 'a.js': a })).toBe(expected);
});

it.each([
  ['db.models.Ant;', true],
  ["export default db.model('Ant');", true],
  ['db.models.Bee;', false],
  ["export default db.define('Bee', {});", false],
])('knows whether %j looks up a model that another module defines', (a, expected) => {
  const head = "import db from './db';\n";
  const files = {
    'db.js': "import { Sequelize } from 'sequelize';\nexport default new Sequelize();",
    'z.js': `${head}export default db.define('Ant', {});`,
    'a.js': head + a,
  };
  expect(isHeld(files)).toBe(expected);
});

it.each([
  ['axios', 'all.interceptors.request.use(() => A)', false],
  ['vue-router', 'all.createRouter().beforeEach(() => A)', false],
  ['drizzle-orm/pg-core', 'all.pgTable({ id: all.integer().references(() => A) })', false],
  ['graphql', 'new all.GraphQLObjectType({ fields: () => A })', false],
  ['graphql', 'new all.GraphQLSchema([new all.GraphQLObjectType({ fields: () => A })])', true],
  ['@trpc/server', 'all.initTRPC.create().procedure.query(() => A)', false],
  ['zustand', 'all.create()(all.persist(() => ({ feed: () => A })))', false],
  ['zustand', 'all.create()(all.persist(() => ({ first: A })))', true],
  ['zustand', 'all.create(all.persist(() => ({}), { onRehydrateStorage: () => A }))', true],
  ['zustand', 'all.create(() => ({ feed: () => A })).getState().feed()', true],
])('knows whether %s runs the code in %j at once', (source, code, expected) => {
  const files = {
    'a.js': "import './z';\nexport const A = 1;",
    'z.js': `import * as all from '${source}';\nimport { A } from './a';\nexport default ${code};`,
  };
  expect(isHeld(files)).toBe(expected);
});
