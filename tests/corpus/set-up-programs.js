// Small programs on real packages. In each, the written order works and the sorted one does not.
// None opens a connection: nothing listens, and tracers have no address or an in-memory exporter.

/** `z.js` sets up what `a.js` uses. */
const twoModules = (z, a, more) => ({
  'main.js':
    "import { ready } from './z.js';\nimport { result } from './a.js';\n\nconsole.log(ready, result);",
  'z.js': `${z}\nexport const ready = true;`,
  'a.js': a,
  ...more,
});

/** `z.js` sets up a package that the entry imports below it. */
const abovePackage = (z, statement, result, more) => ({
  'main.js': `import { ready } from './z.js';\n${statement}\n\nconsole.log(ready, ${result});`,
  'z.js': `${z}\nexport const ready = true;`,
  ...more,
});

/** Both modules use `s`, a third one. */
const sharing = (shared, z, a) =>
  twoModules(...[z, a].map((code) => `import * as s from './s.js';\n${code}`), { 's.js': shared });

/** `z.js` hands a package code that uses `name`, which is there only if `z.js` is entered first. */
const inCycle = (z) =>
  twoModules(
    `import { name } from './a.js';\nconst seen = [];\n${z.replace('name]', '(seen.push(name), name)]')}\nconsole.log(seen);`,
    "import './z.js';\nexport const name = 'kind', result = 1;",
  );

const EXPRESS = "import express from 'express';";
const IS_WRAPPED = 'express.application.use.__wrapped';
const ENV_FILE = { '.env': 'SHOP=bakery' };

export const PROGRAMS = {
  'Sentry with Express': abovePackage(
    `import * as Sentry from '@sentry/node';
    Sentry.init({ defaultIntegrations: false, integrations: [Sentry.expressIntegration()],
      dsn: 'https://key@sentry.invalid/1', sendClientReports: false, tracesSampleRate: 1,
      transport: () => ({ send: async () => ({}), flush: async () => true }) });`,
    EXPRESS,
    IS_WRAPPED,
  ),
  'OpenTelemetry with Express': abovePackage(
    `import { registerInstrumentations } from '@opentelemetry/instrumentation';
    import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express';
    registerInstrumentations({ instrumentations: [new ExpressInstrumentation()] });`,
    EXPRESS,
    IS_WRAPPED,
  ),
  'dd-trace with Express': abovePackage(
    `import tracer from 'dd-trace';
    tracer.init({ experimental: { exporter: 'log' }, remoteConfig: { enabled: false } });`,
    EXPRESS,
    "String(express.application.handle).includes('publish')",
  ),
  'dotenv with config': abovePackage(
    "import dotenv from 'dotenv';\ndotenv.config();",
    "import config from 'config';",
    "config.get('shop')",
    {
      ...ENV_FILE,
      'config/default.json': '{ "shop": "none" }',
      'config/custom-environment-variables.json': '{ "shop": "SHOP" }',
    },
  ),
  'module-alias': abovePackage(
    `import moduleAlias from 'module-alias';
    moduleAlias.addAlias('prices', __dirname + '/prices.json');`,
    "import prices from 'prices';",
    'prices.bread',
    { 'prices.json': '{ "bread": 3 }' },
  ),
  'axios, mocked by Vitest': {
    'main.test.js': `import { respond } from './z.js';
import axios from 'axios';
import { it } from 'vitest';

it('is mocked', () => console.log('mocked:', axios.get === respond));`,
    'z.js': `import { vi } from 'vitest';
    export const respond = () => 'bread';
    vi.doMock('axios', () => ({ default: { get: respond } }));`,
  },
  'axios-mock-adapter': twoModules(
    `import axios from 'axios';
    import MockAdapter from 'axios-mock-adapter';
    export const mock = new MockAdapter(axios);`,
    "import axios from 'axios';\nexport const result = typeof axios.create().defaults.adapter;",
  ),
  'dayjs.extend': twoModules(
    "import dayjs from 'dayjs';\nimport utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);",
    "import dayjs from 'dayjs';\nexport const result = dayjs.utc(0).format();",
  ),
  extendZodWithOpenApi: twoModules(
    `import { extendZodWithOpenApi } from '@asteasolutions/zod-to-openapi';
    import { z } from 'zod';
    extendZodWithOpenApi(z);`,
    "import { z } from 'zod';\nexport const result = z.string().openapi('Name').parse('rye');",
  ),
  'mongoose.model': twoModules(
    `import mongoose from 'mongoose';
    const schema = new mongoose.Schema({}, { autoCreate: false, autoIndex: false });
    export const Loaf = mongoose.model('Loaf', schema);`,
    "import mongoose from 'mongoose';\nexport const result = mongoose.model('Loaf').modelName;",
  ),
  "Firebase's initializeApp": twoModules(
    `import { initializeApp } from '@firebase/app';
    export const app = initializeApp({ projectId: 'bakery' });`,
    "import { getApp } from '@firebase/app';\nexport const result = getApp().options.projectId;",
  ),
  "Nest's ConfigModule.forRoot": twoModules(
    "import { ConfigModule } from '@nestjs/config';\nexport const settings = ConfigModule.forRoot();",
    'export const result = process.env.SHOP;',
    ENV_FILE,
  ),
  'reflect-metadata': twoModules(
    "import 'reflect-metadata';",
    "export const result = Reflect.hasMetadata('kind', class {});",
  ),
  'reflect-metadata with tsyringe': abovePackage(
    "import 'reflect-metadata';",
    "import { container } from 'tsyringe';",
    "container.isRegistered('oven')",
  ),
  "immer's enableMapSet": twoModules(
    "import { enableMapSet } from 'immer';\nenableMapSet();",
    `import { produce } from 'immer';
    export const result = produce(new Set(), (draft) => void draft.add(1)).size;`,
  ),
  'i18next.init': twoModules(
    `import i18next from 'i18next';
    export const started = i18next.init({ lng: 'de', resources: { de: { translation: { bread: 'Brot' } } } });`,
    "import i18next from 'i18next';\nexport const result = i18next.t('bread');",
  ),
  "moment-timezone's setDefault": twoModules(
    "import moment from 'moment-timezone';\nmoment.tz.setDefault('Pacific/Chatham');",
    "import moment from 'moment';\nexport const result = moment(0).format();",
  ),
  'moment-timezone, imported': twoModules(
    "import 'moment-timezone';",
    "import moment from 'moment';\nexport const result = moment(0).tz('Asia/Tokyo').format();",
  ),
  'express-async-errors': twoModules(
    "import 'express-async-errors';",
    `${EXPRESS}
    const handler = async () => {};
    export const result = express.Router().use(handler).stack[0].handle.toString() !== String(handler);`,
  ),
  'yup.addMethod': twoModules(
    `import { addMethod, string } from 'yup';
    addMethod(string, 'short', function () { return this.max(3); });`,
    "import { string } from 'yup';\nexport const result = string().short().isValidSync('rye');",
  ),
  'chai.use': twoModules(
    "import chai from 'chai';\nimport promised from 'chai-as-promised';\nchai.use(promised);",
    "import { assert } from 'chai';\nexport const result = typeof assert.isRejected;",
  ),
  "Zod's enum of a shared list": sharing(
    "export const kinds = ['rye'];",
    "s.kinds.push('spelt');",
    "import { z } from 'zod';\nexport const result = z.object({ kind: z.enum([...s.kinds]) }).shape.kind.options;",
  ),
  "i18next's resources": sharing(
    'export const resources = { en: { translation: {} } };',
    "s.resources.de = { translation: { bread: 'Brot' } };",
    `import { createInstance } from 'i18next';
    const own = createInstance();
    own.init({ lng: 'de', resources: s.resources });
    export const result = own.t('bread');`,
  ),
  "a Redux slice's reducers": sharing(
    'export const reducers = { bake() {} };',
    's.reducers.slice = () => {};',
    `import { createSlice } from '@reduxjs/toolkit';
    export const result = Object.keys(createSlice({ name: 'a', initialState: 0, reducers: s.reducers }).actions);`,
  ),
  "lodash's pull": sharing(
    "export const kinds = ['rye', 'spelt'];",
    "import pull from 'lodash/pull';\nexport const rest = pull(s.kinds, 'rye');",
    'export const result = s.kinds[0];',
  ),
  'two routes on one Express app': sharing(
    `${EXPRESS}\nexport const app = express();`,
    "s.app.get('/status', () => {});",
    "s.app.get('/:page', () => {});\nexport const result = s.app._router.stack.map((it) => it.route?.path);",
  ),
  "drizzle's column callback": inCycle(
    `import { pgTable } from 'drizzle-orm/pg-core';
    export const made = pgTable('loaves', (types) => ({ [name]: types.text() }));`,
  ),
  "drizzle's view": inCycle(
    `import { pgTable, pgView, text } from 'drizzle-orm/pg-core';
    const loaves = pgTable('loaves', { kind: text() });
    export const made = pgView('a').as((query) => query.select({ [name]: loaves.kind }).from(loaves));`,
  ),
  "Pinia's install": twoModules(
    "import { createPinia } from 'pinia';\nimport { createApp } from 'vue';\nexport const app = createApp({}).use(createPinia());",
    "import { defineStore } from 'pinia';\nexport const result = defineStore('a', { state: () => ({ count: 1 }) })().count;",
  ),
  "axios's interceptors": sharing(
    "import axios from 'axios';\nexport const client = axios.create();",
    'export const id = s.client.interceptors.request.use((it) => it);',
    'export const result = s.client.interceptors.request.use((it) => it);',
  ),
  "RTK Query's injectEndpoints": sharing(
    "import { createApi } from '@reduxjs/toolkit/query';\nexport const api = createApi({ baseQuery() {}, endpoints: () => ({}) });",
    'export const more = s.api.injectEndpoints({ endpoints: (build) => ({ bread: build.query({ query() {} }) }) });',
    'export const result = Object.keys(s.api.endpoints);',
  ),
  "Hono's route": sharing(
    "import { Hono } from 'hono';\nexport const api = new Hono();",
    "export default s.api.get('/bread', () => {});",
    "import { Hono } from 'hono';\nexport const result = new Hono().route('/api', s.api).routes.length;",
  ),
  'debug.enable': twoModules(
    "import debug from 'debug';\ndebug.enable('oven');",
    "import debug from 'debug';\nexport const result = debug('oven').enabled;",
  ),
  "tsconfig-paths' register": abovePackage(
    "import { register } from 'tsconfig-paths';\nexport const undo = register({ baseUrl: __dirname, paths: { prices: ['prices.json'] } });",
    "import prices from 'prices';",
    'prices.bread',
    { 'prices.json': '{ "bread": 3 }' },
  ),
  "msw's listen": twoModules(
    "import { setupServer } from 'msw/node';\nexport const server = setupServer();\nserver.listen();",
    'export const result = String(fetch).length;',
  ),
  'global-jsdom': twoModules(
    "import install from 'global-jsdom';\nexport const undo = install();",
    'export const result = typeof document;',
  ),
  "a language of Prism's": twoModules(
    "import Prism from 'prismjs';\nexport const all = () => Prism.languages;",
    "import 'prismjs/components/prism-sql';\nexport const result = 1;",
  ),
  "Handlebars' helpers": twoModules(
    "import Handlebars from 'handlebars';\nHandlebars.registerHelper('loud', (text) => text.toUpperCase());",
    "import Handlebars from 'handlebars';\nexport const result = Handlebars.compile('{{loud a}}')({ a: 'rye' });",
  ),
  "marked's use": twoModules(
    "import { marked } from 'marked';\nexport const configured = marked.use({ breaks: true });",
    "import { marked } from 'marked';\nexport const result = marked.parse('a\\nb');",
  ),
  "Ajv's formats": sharing(
    "import Ajv from 'ajv';\nexport const ajv = new Ajv();",
    "import addFormats from 'ajv-formats';\nexport default addFormats(s.ajv);",
    "export const result = s.ajv.compile({ type: 'string', format: 'email' })('a');",
  ),
  "commander's commands": sharing(
    "import { Command } from 'commander';\nexport const program = new Command();",
    "export const bake = s.program.command('bake');",
    'export const result = s.program.commands.length;',
  ),
  'Decimal.set': twoModules(
    "import Decimal from 'decimal.js';\nDecimal.set({ precision: 3 });",
    "import Decimal from 'decimal.js';\nexport const result = String(new Decimal(1).div(3));",
  ),
  "Luxon's settings": twoModules(
    "import { Settings } from 'luxon';\nSettings.defaultZone = 'Asia/Tokyo';",
    "import { DateTime } from 'luxon';\nexport const result = DateTime.fromMillis(0).toISO();",
  ),
  "date-fns' default options": twoModules(
    "import { setDefaultOptions } from 'date-fns/setDefaultOptions';\nsetDefaultOptions({ weekStartsOn: 3 });",
    "import { startOfWeek } from 'date-fns/startOfWeek';\nexport const result = startOfWeek(0).getDay();",
  ),
  "a MobX store's action": sharing(
    `import { makeAutoObservable } from 'mobx';
    export const oven = makeAutoObservable({ heat: 0, light() { this.heat = 200; } });`,
    's.oven.light();',
    'export const result = s.oven.heat;',
  ),
  "a Zustand store's action": sharing(
    "import { createStore } from 'zustand/vanilla';\nexport const store = createStore((set) => ({ heat: 0, light: () => set({ heat: 200 }) }));",
    's.store.getState().light();',
    'export const result = s.store.getState().heat;',
  ),
  "a Vue ref's value": sharing(
    "import { ref } from 'vue';\nexport const heat = ref(0);",
    's.heat.value = 200;',
    'export const result = s.heat.value;',
  ),
  "an RxJS subject's next": sharing(
    "import { BehaviorSubject } from 'rxjs';\nexport const heat = new BehaviorSubject(0);",
    's.heat.next(200);',
    'export let result;\ns.heat.subscribe((it) => { result ??= it; });',
  ),
  "an Inversify container's binding": sharing(
    "import 'reflect-metadata';\nimport { Container } from 'inversify';\nexport const container = new Container();",
    "s.container.bind('heat').toConstantValue(200);",
    "export const result = s.container.get('heat');",
  ),
  "loglevel's level": twoModules(
    "import log from 'loglevel';\nlog.setLevel('info');",
    "import log from 'loglevel';\nlog.info('baking');\nexport const result = 1;",
  ),
  "Zod's error map": twoModules(
    "import { z } from 'zod';\nz.setErrorMap(() => ({ message: 'no' }));",
    "import { z } from 'zod';\nexport const result = z.string().safeParse(1).error.issues[0].message;",
  ),
  "markdown-it's rules": sharing(
    "import MarkdownIt from 'markdown-it';\nexport const md = new MarkdownIt();",
    "s.md.disable('emphasis');",
    "export const result = s.md.renderInline('*a*');",
  ),
  "nconf's overrides": twoModules(
    "import nconf from 'nconf';\nexport const settings = nconf.overrides({ shop: 'bakery' });",
    "import nconf from 'nconf';\nexport const result = nconf.get('shop');",
  ),
  "Fastify's decorators": sharing(
    "import fastify from 'fastify';\nexport const app = fastify();",
    "export const withOven = s.app.decorate('oven', 200);",
    'export const result = s.app.oven;',
  ),
  "Koa's middleware": sharing(
    "import Koa from 'koa';\nexport const app = new Koa();",
    'const guard = (app) => app.use(function guard() {});\nguard(s.app);',
    's.app.use(function page() {});\nexport const result = s.app.middleware.map((it) => it.name);',
  ),
  "Passport's strategies": twoModules(
    "import passport from 'passport';\nimport { Strategy } from 'passport-local';\npassport.use(new Strategy(() => {}));",
    "import passport from 'passport';\nexport const result = passport._strategy('local').name;",
  ),
  "Sequelize's associations": sharing(
    `import { Sequelize } from 'sequelize';
    const db = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
    export const Shop = db.define('Shop', {}), Loaf = db.define('Loaf', {});`,
    'export const loaves = s.Shop.hasMany(s.Loaf);',
    'export const result = Object.keys(s.Loaf.getAttributes());',
  ),
  "Mongoose's global plugin": twoModules(
    "import mongoose from 'mongoose';\nmongoose.plugin((schema) => schema.add({ shop: String }));",
    `import { model, Schema } from 'mongoose';
    export const result = Object.keys(model('A', new Schema({}, { autoCreate: false, autoIndex: false })).schema.paths);`,
  ),
  "a Redux store's dispatch": sharing(
    "import { configureStore } from '@reduxjs/toolkit';\nexport const store = configureStore({ reducer: (_, { type }) => type === 'light' });",
    "const { dispatch } = s.store;\ndispatch({ type: 'light' });",
    'export const result = s.store.getState();',
  ),
  "a Jotai store's atom": sharing(
    "import { atom } from 'jotai';\nexport const heat = atom(0);",
    "import { getDefaultStore } from 'jotai';\ngetDefaultStore().set(s.heat, 200);",
    "import { getDefaultStore } from 'jotai';\nexport const result = getDefaultStore().get(s.heat);",
  ),
  "a query client's cache": sharing(
    "import { QueryClient } from '@tanstack/react-query';\nexport const client = new QueryClient();",
    "s.client.setQueryData(['heat'], 200);",
    "export const result = s.client.getQueryData(['heat']);",
  ),
  "Vue Router's addRoute": sharing(
    "import { createMemoryHistory, createRouter } from 'vue-router';\nexport const router = createRouter({ history: createMemoryHistory(), routes: [] });",
    "export const remove = s.router.addRoute({ path: '/a', name: 'a', component: {} });",
    "export const result = s.router.hasRoute('a');",
  ),
  "Vue's reactive object": sharing(
    "import { computed, reactive } from 'vue';\nexport const oven = reactive({ trays: [] }), count = computed(() => oven.trays.length);",
    's.oven.trays.push(1);',
    'export const result = s.count.value;',
  ),
  "mitt's events": sharing(
    "import mitt from 'mitt';\nexport const bus = mitt();",
    "s.bus.on('ready', () => console.log('heard'));",
    "s.bus.emit('ready');\nexport const result = 1;",
  ),
  "Day.js's locale": twoModules(
    "import dayjs from 'dayjs';\nimport 'dayjs/locale/de';\ndayjs.locale('de');",
    "import dayjs from 'dayjs';\nexport const result = dayjs(1e10).format('dddd');",
  ),
  "Moment's updateLocale": twoModules(
    "import moment from 'moment';\nmoment.updateLocale('en', { week: { dow: 3 } });",
    "import moment from 'moment';\nexport const result = moment(1e10).startOf('week').day();",
  ),
  "lodash's template settings": twoModules(
    "import _ from 'lodash';\n_.templateSettings.interpolate = /{(.+?)}/g;",
    "import { template } from 'lodash';\nexport const result = template('{a}')({ a: 1 });",
  ),
  "Yup's setLocale": twoModules(
    "import { setLocale } from 'yup';\nsetLocale({ mixed: { required: 'no' } });",
    "import { string } from 'yup';\nexport const result = string().required().internalTests.optionality.OPTIONS.message;",
  ),
  "Valibot's global config": twoModules(
    "import * as v from 'valibot';\nv.setGlobalConfig({ lang: 'de' });",
    "import * as v from 'valibot';\nexport const result = v.safeParse(v.string(), 1).issues[0].lang;",
  ),
  "Chart.js's defaults": twoModules(
    "import { Chart } from 'chart.js';\nChart.defaults.font.size = 20;",
    "import { defaults } from 'chart.js';\nexport const result = defaults.font.size;",
  ),
  "highlight.js's languages": twoModules(
    "import hljs from 'highlight.js/lib/core';\nimport sql from 'highlight.js/lib/languages/sql';\nhljs.registerLanguage('sql', sql);",
    "import hljs from 'highlight.js/lib/core';\nexport const result = hljs.listLanguages();",
  ),
  "Font Awesome's library": twoModules(
    "import { library } from '@fortawesome/fontawesome-svg-core';\nlibrary.add({ prefix: 'fas', iconName: 'a', icon: [1, 1, [], '', ''] });",
    "import { icon } from '@fortawesome/fontawesome-svg-core';\nexport const result = icon({ prefix: 'fas', iconName: 'a' })?.iconName;",
  ),
  "a Yjs document's map": sharing(
    "import { Doc } from 'yjs';\nexport const doc = new Doc();",
    "s.doc.getMap('oven').set('heat', 200);",
    "export const result = s.doc.getMap('oven').get('heat');",
  ),
  "Sinon's stub of a shared object": sharing(
    'export const clock = { now: () => 1 };',
    "import sinon from 'sinon';\nexport const stub = sinon.stub(s.clock, 'now').returns(2);",
    'export const result = s.clock.now();',
  ),
  'happy-dom with jQuery': abovePackage(
    "import { GlobalRegistrator } from '@happy-dom/global-registrator';\nGlobalRegistrator.register();",
    "import $ from 'jquery';",
    'typeof $.ajax',
  ),
  "tsyringe's container": twoModules(
    "import 'reflect-metadata';\nimport { container } from 'tsyringe';\nexport default container.registerInstance('heat', 200);",
    "import 'reflect-metadata';\nimport { container } from 'tsyringe';\nexport const result = container.resolve('heat');",
  ),
  "WordPress's data registry": twoModules(
    `import { createReduxStore, register } from '@wordpress/data';
    register(createReduxStore('oven', { reducer: () => 200, selectors: { heat: (it) => it } }));`,
    "import { select } from '@wordpress/data';\nexport const result = select('oven').heat();",
  ),
  "React's static markup of a shared list": sharing(
    "export const kinds = ['rye'];",
    "s.kinds.push('spelt');",
    `import { createElement } from 'react';
    import { renderToStaticMarkup } from 'react-dom/server';
    export const result = renderToStaticMarkup(createElement(() => s.kinds.join()));`,
  ),
  "GraphQL's schema of shared fields": sharing(
    "import { GraphQLString } from 'graphql';\nexport const fields = { a: { type: GraphQLString } };",
    's.fields.b = s.fields.a;',
    `import { GraphQLObjectType, GraphQLSchema } from 'graphql';
    const query = new GraphQLObjectType({ name: 'Query', fields: () => s.fields });
    export const result = Object.keys(new GraphQLSchema({ query }).getQueryType().getFields());`,
  ),
  "Ramda's evolve of shared settings": sharing(
    'export const settings = { heat: 1 };',
    'Object.assign(s.settings, { heat: 2 });',
    "import { evolve } from 'ramda';\nexport const result = evolve({ heat: (it) => it * 100 })(s.settings);",
  ),
  "axios's default headers": twoModules(
    "import axios from 'axios';\nconst { common } = axios.defaults.headers;\ncommon.Shop = 'bakery';",
    "import axios from 'axios';\nexport const result = axios.create().defaults.headers.common.Shop;",
  ),
  "Express's settings, read by a router": sharing(
    `${EXPRESS}\nexport const app = express();`,
    "s.app.locals.shop = 'bakery';",
    'export const result = s.app.locals.shop;',
  ),
  "Hono's middleware through a helper": sharing(
    "import { Hono } from 'hono';\nexport const app = new Hono();\nexport const mount = (path) => app.all(path, () => {});",
    "export const first = s.mount('/status');",
    "export const second = s.mount('/*'), result = s.app.routes.map((it) => it.path);",
  ),
  "Handlebars' partials in a loop": twoModules(
    "import Handlebars from 'handlebars';\nObject.entries({ a: 'rye' }).map(([name, text]) => Handlebars.registerPartial(name, text));",
    "import Handlebars from 'handlebars';\nexport const result = Handlebars.compile('{{> a}}')({});",
  ),
  "i18next's changeLanguage": sharing(
    `import { createInstance } from 'i18next';
    export const i18n = createInstance();
    i18n.init({ lng: 'en', resources: { de: { translation: { bread: 'Brot' } } } });`,
    "s.i18n.changeLanguage('de').then(() => {});",
    "export const result = s.i18n.t('bread');",
  ),
  "i18next's bundles": twoModules(
    "import i18next from 'i18next';\ni18next.init({ lng: 'de', resources: {} });",
    "import i18next from 'i18next';\ni18next.addResourceBundle('de', 'translation', { bread: 'Brot' });\nexport const result = i18next.t('bread');",
  ),
  "Mongoose's schema methods": sharing(
    "import { Schema } from 'mongoose';\nexport const schema = new Schema({}, { autoCreate: false, autoIndex: false });",
    's.schema.statics.bake = () => 200;',
    "import { model } from 'mongoose';\nexport const result = model('Loaf', s.schema).bake();",
  ),
  "a Pinia store's action": sharing(
    `import { createPinia, defineStore } from 'pinia';
    export const pinia = createPinia();
    export const useOven = defineStore('oven', { state: () => ({ heat: 0 }), actions: { light() { this.heat = 200; } } });`,
    's.useOven(s.pinia).light();',
    'export const result = s.useOven(s.pinia).heat;',
  ),
  "MobX's observable map": sharing(
    "import { observable } from 'mobx';\nexport const prices = observable.map();",
    "s.prices.set('rye', 3);",
    'export const result = [...s.prices.keys()];',
  ),
  "Redux's combineReducers": sharing(
    'export const reducers = { oven: () => 1 };\nexport const addReducer = (name, reducer) => { reducers[name] = reducer; };',
    "s.addReducer('shop', () => 2);",
    "import { configureStore } from '@reduxjs/toolkit';\nexport const result = configureStore({ reducer: s.reducers }).getState();",
  ),
  "Redux's injected slice": sharing(
    "import { combineSlices } from '@reduxjs/toolkit';\nexport const root = combineSlices({ oven: () => 1 });",
    "export const withShop = s.root.inject({ reducerPath: 'shop', reducer: () => 2 });",
    "export const result = s.root(undefined, { type: 'a' });",
  ),
  "Joi's valid values": sharing(
    'export const roles = new Set();',
    "for (const role of ['baker']) s.roles.add(role);",
    "import Joi from 'joi';\nexport const result = Joi.valid('guest', ...s.roles).validate('baker').error?.name;",
  ),
  "lodash's mixin": twoModules(
    "import _ from 'lodash';\nexport default _.mixin({ loud: (it) => it.toUpperCase() });",
    "import _ from 'lodash';\nexport const result = _.loud('rye');",
  ),
  "underscore's extend": sharing(
    'export const settings = { heat: 1 };',
    "import _ from 'underscore';\nexport default _.extend(s.settings, { heat: 2 });",
    'export const result = s.settings.heat;',
  ),
  "es-toolkit's merge": sharing(
    'export const settings = { oven: { heat: 1 } };\nexport const { oven } = settings;',
    "import { merge } from 'es-toolkit';\nmerge(s.settings, { oven: { heat: 2 } });",
    'export const result = s.oven.heat;',
  ),
  "Immer's auto-freeze": twoModules(
    "import { setAutoFreeze } from 'immer';\nsetAutoFreeze(false);",
    "import { produce } from 'immer';\nexport const result = Object.isFrozen(produce({}, (it) => { it.a = 1; }));",
  ),
  "Sinon's fake clock": twoModules(
    "import sinon from 'sinon';\nexport const clock = sinon.useFakeTimers({ now: 1e12, toFake: ['Date'] });",
    "import dayjs from 'dayjs';\nexport const result = dayjs().year() === 2001;",
  ),
  "Chai's config": twoModules(
    "import { config } from 'chai';\nconfig.truncateThreshold = 2;",
    "import { util } from 'chai';\nexport const result = util.objDisplay([1, 2, 3]);",
  ),
  'an EventEmitter subclass': sharing(
    "import Emitter from 'eventemitter3';\nclass Bus extends Emitter {}\nexport const bus = new Bus();",
    "s.bus.once('ready', () => console.log('heard'));",
    "export const result = s.bus.emit('ready');",
  ),
  "jsdom's window as globals": abovePackage(
    "import { JSDOM } from 'jsdom';\nconst { window } = new JSDOM('');\nObject.assign(globalThis, { window, document: window.document });",
    "import $ from 'jquery';",
    'typeof $.ajax',
  ),
  "Prism's manual mode": abovePackage(
    'globalThis.Prism = { manual: true };\nglobalThis.self = globalThis.window = globalThis;',
    "import Prism from 'prismjs';",
    'Prism.manual',
  ),
  "ECharts' maps": twoModules(
    "import * as echarts from 'echarts';\necharts.registerMap('a', { type: 'FeatureCollection', features: [] });",
    "import { getMap } from 'echarts';\nexport const result = typeof getMap('a');",
  ),
  "GSAP's defaults": twoModules(
    "import { gsap } from 'gsap';\ngsap.defaults({ duration: 3 });",
    "import { gsap } from 'gsap';\nexport const result = gsap.defaults().duration;",
  ),
  "Preact's options": twoModules(
    "import { options } from 'preact';\noptions.vnode = (it) => { it.props.seen = true; };",
    "import { h } from 'preact';\nexport const result = h('a', {}).props;",
  ),
  "MUI's class names": twoModules(
    "import { unstable_ClassNameGenerator as names } from '@mui/material/className';\nnames.configure((name) => `shop-${name}`);",
    "import { buttonClasses } from '@mui/material/Button';\nexport const result = buttonClasses.root;",
  ),
  "class-validator's decorators by hand": sharing(
    'export class Loaf {}',
    "import { IsString } from 'class-validator';\nIsString()(s.Loaf.prototype, 'kind');",
    "import { validateSync } from 'class-validator';\nexport const result = validateSync(new s.Loaf())[0].property;",
  ),
  "tRPC's router of shared procedures": sharing(
    "import { initTRPC } from '@trpc/server';\nexport const t = initTRPC.create(), procedures = {};",
    's.procedures.bake = s.t.procedure.query(() => 1);',
    'export const result = Object.keys(s.t.router(s.procedures)._def.procedures);',
  ),
  "Commander's default program": twoModules(
    "import { program } from 'commander';\nprogram.option('--heat <n>', '', '200');",
    "import { program } from 'commander';\nexport const result = program.parse([], { from: 'user' }).opts().heat;",
  ),
  "OpenTelemetry's global propagator": twoModules(
    "import { propagation } from '@opentelemetry/api';\npropagation.setGlobalPropagator({ fields: () => ['shop'] });",
    "import * as api from '@opentelemetry/api';\nexport const result = api.propagation.fields();",
  ),
  "ProseMirror's schema of shared nodes": sharing(
    "export const nodes = { doc: { content: 'text*' }, text: {} };",
    's.nodes.loaf = {};',
    "import { Schema } from 'prosemirror-model';\nexport const result = Object.keys(new Schema({ nodes: s.nodes }).nodes);",
  ),
  'an Express router that is filled by two modules': sharing(
    "import { Router } from 'express';\nexport const router = Router();",
    "s.router.route('/loaves/new').get(() => {});",
    "s.router.route('/loaves/:id').get(() => {});\nexport const result = s.router.stack.map((it) => it.route.path);",
  ),
  "Koa's router, mounted early": sharing(
    "import Router from '@koa/router';\nexport const api = new Router();",
    "s.api.get('/bread', () => {});",
    "import Router from '@koa/router';\nexport const result = new Router().use('/api', s.api.routes()).stack.length;",
  ),
  "Fastify's schemas": sharing(
    "import fastify from 'fastify';\nexport const app = fastify();",
    "export default [{ $id: 'loaf' }].map((it) => s.app.addSchema(it));",
    'export const result = Object.keys(s.app.getSchemas());',
  ),
  'dotenv behind a class': twoModules(
    "import { config } from 'dotenv';\nclass Settings { static values = config().parsed; }\nexport default Settings;",
    "import { z } from 'zod';\nexport const result = z.object({ SHOP: z.string().optional() }).parse(process.env);",
    ENV_FILE,
  ),
  'the time zone, for Luxon': twoModules(
    "process.env.TZ = 'Asia/Tokyo';",
    "import { DateTime } from 'luxon';\nexport const result = DateTime.fromMillis(0).hour;",
  ),
  "axios's instance, with a token": sharing(
    "import axios from 'axios';\nexport const client = axios.create();\nexport const signIn = (token) => { client.defaults.headers.common.Authorization = token; };",
    "s.signIn('rye');",
    'export const result = s.client.defaults.headers.common.Authorization;',
  ),
  'axios-retry on an instance': sharing(
    "import axios from 'axios';\nexport const client = axios.create();",
    "import retry from 'axios-retry';\nexport const ids = retry(s.client);",
    'export const result = s.client.interceptors.response.handlers.length;',
  ),
  "Zustand's setState": sharing(
    "import { create } from 'zustand';\nexport const useOven = create(() => ({ heat: 0 }));",
    's.useOven.setState({ heat: 200 });',
    'export const { heat: result } = s.useOven.getState();',
  ),
  "Vue's global components": sharing(
    "import { createApp } from 'vue';\nexport const app = createApp({});",
    "s.app.component('Loaf', {}).provide('heat', 200);",
    "export const result = typeof s.app.component('Loaf');",
  ),
  "Vue's watchEffect": sharing(
    "import { ref } from 'vue';\nexport const heat = ref(0);",
    's.heat.value++;',
    "import { watchEffect } from 'vue';\nexport let result;\nwatchEffect(() => { result ??= s.heat.value; });",
  ),
  "MobX's autorun": sharing(
    "import { makeAutoObservable } from 'mobx';\nclass Oven { heat = 0; constructor() { makeAutoObservable(this); } }\nexport const oven = new Oven();",
    "import { runInAction } from 'mobx';\nrunInAction(() => { s.oven.heat = 200; });",
    "import { autorun } from 'mobx';\nexport let result;\nautorun(() => { result ??= s.oven.heat; });",
  ),
  "Mongoose's settings": twoModules(
    "import mongoose from 'mongoose';\nmongoose.set('strictQuery', 'throw');",
    "import { Schema } from 'mongoose';\nexport const result = new Schema({}).options.strictQuery;",
  ),
  "Moment's locale part": twoModules(
    "import 'moment/locale/de';",
    "import moment from 'moment';\nexport const result = moment(1e10).format('dddd');",
  ),
  "lodash's defaults of shared options": sharing(
    'export const options = {};',
    "import defaults from 'lodash/defaults';\ndefaults(s.options, { breaks: true });",
    "import MarkdownIt from 'markdown-it';\nexport const result = new MarkdownIt(s.options).options.breaks;",
  ),
  "Yup's shape of shared fields": sharing(
    'export const fields = {};\nexport function define(name, schema) { return (fields[name] = schema); }',
    "import { string } from 'yup';\nexport const kind = s.define('kind', string());",
    "import { object } from 'yup';\nexport const result = Object.keys(object().shape(s.fields).fields);",
  ),
  "MUI's theme of a shared palette": sharing(
    "export const palette = { primary: { main: '#000000' } };",
    "s.palette.primary.main = '#ff0000';",
    "import { createTheme } from '@mui/material/styles';\nexport const result = createTheme({ palette: s.palette }).palette.primary.dark;",
  ),
  "React Router's shared routes": sharing(
    "export const routes = [{ path: '/' }];",
    "s.routes.unshift({ path: '/bread' });",
    "import { createMemoryRouter } from 'react-router';\nexport const result = createMemoryRouter(s.routes).routes.length;",
  ),
  "an RxJS subject's listener": sharing(
    "import { Subject } from 'rxjs';\nexport const events = new Subject();",
    "export const subscription = s.events.subscribe(() => console.log('heard'));",
    "s.events.next('ready');\nexport const result = 1;",
  ),
  "Chart.js's registered parts": twoModules(
    "import { Chart, registerables } from 'chart.js';\nChart.register(...registerables);",
    "import { registry } from 'chart.js';\nexport const result = registry.getScale('linear').id;",
  ),
};
