// What the shape of a call cannot show, as the packages' own docs say it. For each of its fields,
// the first row that matches decides. Installed packages are never read. A row that lifts caution
// is a claim, which `npm run rows` tries on the real package.
import type { StateKey } from '../facts/loading.js';
import { ANY_ENV, INSTRUMENTS, POLYFILL } from './subjects.js';

export interface Behaviour {
  /**
   * What it does with the code that it is handed. By default it may run all of it at once.
   * Whatever this says, it reads the data.
   *
   * - `keeps`: it stores or wraps it, for later.
   * - `returns`: it gives back the object or the function that it is given, or one that does the same.
   * - `assigns`: it copies the others' members onto the first.
   * - `iterates`: it runs functions over a collection, as an array's methods do.
   * - `changes`: the same, and it writes to the first argument.
   * - `builds`: it calls a function, and keeps what that returns.
   * - `replaces`: it puts a fake in the place of a member, which it is given by object and name.
   * - `element`: it makes an element of a component, as JSX does.
   * - `renders`: it renders elements and components.
   */
  code?:
    | 'keeps'
    | 'returns'
    | 'assigns'
    | 'iterates'
    | 'changes'
    | 'builds'
    | 'replaces'
    | 'element'
    | 'renders';
  /** The one function that it runs all the same: an argument's place, or a key of the first. */
  runs?: number | string;
  /** What a call of its result reads. */
  resultReads?: StateKey;
  /**
   * What it writes. By default, if its result is thrown away, that is its package or instance, and
   * the plain data that it is handed.
   *
   * - `nothing`
   * - `package`: its package, though its result is kept.
   * - `receiver`: the same, but the instance that it is called on, if there is one.
   * - `adds`: that, in a way that no other such write can disturb.
   * - `{ entry }`: with two arguments it registers the first as a name, which one argument or a member looks up.
   * - a list of keys
   */
  writes?: 'nothing' | 'package' | 'receiver' | 'adds' | Registry | StateKey[];
}

export interface Registry {
  entry: string;
}

export interface Row extends Behaviour {
  /** Matches the whole source, or the package of it. Without one, any package and the host. */
  from?: string;
  /** The function's own name; `default` for the package itself. Without one, every function. */
  call?: string;
  /** What importing it writes. */
  installs?: StateKey[];
  /** The package whose state its functions work on. */
  wraps?: string;
  /** It installs that only where it is imported bare. */
  onlyBare?: boolean;
  /** What importing it reads. Any package may read the environment or a global, but these surely do. */
  reads?: StateKey;
  /**
   * - `self-sufficient`: its decorators need no metadata, or it installs that itself.
   * - `pure`: it does not read the environment or the page as it loads.
   */
  is?: 'self-sufficient' | 'pure';
}

const instruments = (name: string): StateKey[] => [`${INSTRUMENTS}|${name}`];
/** Its plugin for webpack leaves the environment alone. */
const DOTENV = 'dotenv(?!-webpack)[\\w-]*|@dotenvx/dotenvx';
const LODASH = '(?:lodash(?:-es|\\..*)?|underscore|es-toolkit)';
const REACT = 'react|@wordpress/element';
const VUE = 'vue|@vue/.*';
const CLOCK = ['Date', 'setTimeout', 'setInterval'].map((it) => `global|${it}`);
const METADATA = ['defineMetadata', 'getMetadata', 'getOwnMetadata', 'hasMetadata', 'metadata'];
/** A package's decorator reads this, since compiled decorators look for `Reflect.metadata`. */
export const DECORATORS = 'member|metadata';
const ACTIVE_PINIA = 'package pinia instance|active';

const keeps = (from: string, call: string): Row => ({ from, call, code: 'keeps' });
const keepsAll = (from: string, except: string): Row => keeps(from, `(?!(?:${except})$).*`);
const writingNothing = (from: string, calls: [Row['code'], call: string][]): Row[] =>
  calls.map(([code, call]) => ({ from, call, code, writes: 'nothing' }));

export const KNOWN_PACKAGES: readonly Row[] = [
  // They fill the environment.
  { from: 'dotenv', call: 'parse', writes: 'nothing' },
  {
    from: `(?:${DOTENV})/(?:config|register|load)(?:\\.js)?`,
    installs: [ANY_ENV],
  },
  { from: 'varlock/auto-load|envkey', installs: [ANY_ENV] },
  { from: `${DOTENV}|node-env-file|custom-env`, writes: [ANY_ENV] },
  { from: '@next/env|@expo/env', call: 'load\\w*', writes: [ANY_ENV] },
  { from: '@nestjs/config', call: 'forRoot', writes: [ANY_ENV], code: 'keeps' },
  { from: 'debug', call: 'enable|disable', writes: ['env|DEBUG'] },
  { from: 'config|debug|@prisma/client|env-var', reads: ANY_ENV },
  { from: 'dayjs|date-fns|luxon|moment', reads: 'global|Date' },
  { from: 'tsyringe|typedi|type-graphql|inversify', reads: DECORATORS },

  // They patch what loads after them.
  {
    from: '@sentry/(?:node|node-core|nestjs|nextjs|bun|deno|aws-serverless|google-cloud-serverless|electron)',
    call: 'init',
    writes: instruments('Sentry'),
    code: 'keeps',
  },
  { from: 'dd-trace/(?:init|register|initialize)(?:\\.m?js)?', installs: instruments('dd-trace') },
  { from: 'dd-trace', call: 'init', writes: instruments('dd-trace') },
  {
    from: '@opentelemetry/auto-instrumentations-node/register',
    installs: instruments('OpenTelemetry'),
  },
  {
    from: '@opentelemetry/(?:sdk-node|instrumentation)',
    call: 'start|registerInstrumentations',
    writes: instruments('OpenTelemetry'),
  },
  { from: 'elastic-apm-node/start(?:\\.js)?', installs: instruments('Elastic APM') },
  {
    from: 'elastic-apm-node|@google-cloud/trace-agent|applicationinsights',
    call: 'start|setup',
    writes: instruments('an APM agent'),
  },
  {
    from: '@azure/monitor-opentelemetry',
    call: 'useAzureMonitor',
    writes: instruments('Azure Monitor'),
  },
  { from: '@instana/collector', call: 'default', writes: instruments('Instana') },
  { from: '@splunk/otel', call: 'start(?:Tracing)?', writes: instruments('Splunk') },
  { from: '@appsignal/nodejs', call: 'Appsignal', writes: instruments('AppSignal') },
  { from: 'appdynamics', call: 'profile', writes: instruments('AppDynamics') },
  { from: 'newrelic', installs: instruments('New Relic') },
  { from: 'react-scan', installs: instruments('react-scan') },
  {
    from: '@welldone-software/why-did-you-render',
    call: 'default',
    writes: instruments('why-did-you-render'),
  },
  {
    from: '(?:module-alias|tsconfig-paths|ts-node|sucrase|@babel|@swc)/register(?:\\.js)?|tsx/cjs',
    installs: instruments('a loader'),
  },
  // Their parts that are imported by name only offer the hook.
  {
    from: 'esbuild-register|@swc-node/register',
    installs: instruments('a loader'),
    onlyBare: true,
  },
  {
    from: 'module-alias|tsconfig-paths|ts-node|@babel/register|esbuild-register|app-module-path',
    call: 'default|register|add(?:Alias(?:es)?|Path)',
    writes: instruments('a loader'),
  },

  // They add to another package.
  { from: 'express-async-errors', installs: ['package express|*'] },
  { from: 'moment-(?:timezone|duration-format)', installs: ['package moment|*'], wraps: 'moment' },

  // They install globals, or members of built-ins.
  {
    from: 'reflect-metadata|@abraham/reflection|core-js/(?:es7|features|full|proposals)/reflect(?:-metadata)?',
    installs: METADATA.map((it) => `member|${it}`),
  },
  { from: 'zone\\.js', installs: ['global|Zone'] },
  { from: '@angular/localize/init', installs: ['global|$localize'] },
  {
    from: 'react-native-get-random-values',
    installs: ['global|crypto', 'package uuid|*', 'package nanoid|*'],
  },
  { from: 'regenerator-runtime', installs: ['global|regeneratorRuntime'], onlyBare: true },
  {
    from: 'whatwg-fetch|isomorphic-(?:un)?fetch|(?:cross-fetch|unfetch)/polyfill',
    installs: ['fetch', 'Headers', 'Request', 'Response'].map((it) => `global|${it}`),
    onlyBare: true,
  },
  { from: 'fake-indexeddb/auto', installs: ['global|indexedDB', 'global|IDBKeyRange'] },
  { from: '(?:global-jsdom|jsdom-global)/register(?:\\.js)?', installs: ['global|*'] },
  {
    from: 'global-jsdom|jsdom-global|browser-env|@happy-dom/global-registrator',
    call: 'default|register',
    writes: ['global|*'],
  },
  {
    from: 'msw|jest-fetch-mock',
    call: 'listen|enable\\w*Mocks',
    writes: ['global|fetch', 'global|XMLHttpRequest', 'member|request'],
  },
  // It changes only how a stack is printed.
  { from: 'source-map-support', installs: [] },
  {
    from: 'ses|@endo/init|react-native-gesture-handler',
    installs: [POLYFILL],
    onlyBare: true,
  },
  {
    from: 'core-js|.*(?:polyfill|shim).*|.*/(?:auto|global|register)(?:\\.js)?',
    installs: [POLYFILL],
    onlyBare: true,
  },

  {
    from: 'mobx|typeorm|sequelize-typescript|@nestjs/common|@angular/core|@mikro-orm/core|lit|class-validator',
    is: 'self-sufficient',
  },
  {
    from: 'lodash(?:-es)?|es-toolkit|ramda|date-fns|dayjs|luxon|zod|yup|uuid|clsx|classnames|tslib|prosemirror-(?:model|state|inputrules)',
    is: 'pure',
  },

  // They write, though their result is kept.
  { from: 'mongoose', call: 'models?|discriminator', writes: { entry: 'model' }, code: 'keeps' },
  { from: 'sequelize|@sequelize/core', call: 'define|models?', writes: { entry: 'model' } },
  {
    from: 'firebase(?:-admin)?|@firebase/app|@react-native-firebase/app',
    call: 'initialize(?:App|Auth|Firestore)',
    writes: 'package',
  },
  { from: 'i18next', call: 'init|use', writes: 'package', code: 'keeps' },
  {
    from: 'log4js|nconf|aws-amplify',
    call: 'configure|argv|env|file|defaults|overrides',
    writes: 'receiver',
  },
  { from: 'winston', call: 'add', writes: 'package' },
  { from: 'moment-timezone', call: 'setDefault', writes: 'package' },
  { from: 'axios', call: 'use', writes: 'receiver', code: 'keeps' },
  {
    from: 'express|hono|fastify|koa|koa-router|@koa/router',
    call: 'get|post|put|patch|delete|all|use|route',
    writes: 'receiver',
  },
  { from: 'pinia', call: 'install|setActivePinia', writes: [ACTIVE_PINIA] },
  { from: '@pinia/testing', call: 'createTestingPinia', writes: [ACTIVE_PINIA] },
  { from: 'pinia', call: 'defineStore', resultReads: ACTIVE_PINIA },
  {
    from: 'axios-mock-adapter|axios-retry',
    call: 'default',
    writes: ['package axios|*'],
    code: 'keeps',
  },

  { from: 'ajv-(?:formats|errors|keywords)', call: 'default', writes: 'package' },

  // They put fakes in the place of what a test's subject uses.
  { call: 'spyOn|replaceProperty', code: 'replaces', writes: 'nothing' },
  {
    from: 'sinon|testdouble',
    call: 'stub|spy|mock|replace\\w*',
    code: 'replaces',
    writes: 'nothing',
  },
  { from: 'node:test', call: 'method|getter|setter|property', code: 'replaces', writes: 'nothing' },
  { from: 'node:test', call: 'enable|setTime', writes: CLOCK },
  { call: 'useFakeTimers|setSystemTime', writes: CLOCK },
  { from: '@sinonjs/fake-timers', call: 'install', writes: CLOCK },
  { from: 'mockdate|timekeeper', call: 'set|freeze|travel', writes: ['global|Date'] },

  // They only add.
  { from: 'dayjs|colord', call: 'extend', writes: 'adds' },
  { from: '@fortawesome/fontawesome-svg-core', call: 'add', writes: 'adds' },
  { from: '@reduxjs/toolkit', call: 'injectEndpoints', writes: 'adds' },
  { from: 'chart\\.js|gsap|refractor', call: 'register\\w*', writes: 'adds', code: 'keeps' },
  { from: 'echarts|highlight\\.js', call: 'use|register\\w*', writes: 'adds' },
  { from: 'immer', call: 'enable\\w+', writes: 'adds' },
  { from: '@asteasolutions/zod-to-openapi', call: 'extendZodWithOpenApi', writes: 'adds' },

  // They work on their arguments alone.
  { from: '@sentry/.*', call: '(?:with|start)[A-Z]\\w+|captureException', writes: 'nothing' },
  // The schema is built once the application starts.
  { from: '@nestjs/graphql', call: 'registerEnumType', writes: 'nothing' },
  { from: 'mobx', call: 'configure', writes: 'package' },
  ...writingNothing('mobx', [
    ['iterates', 'autorun|reaction|when|runInAction|transaction|untracked'],
    ['returns', 'make(?:Auto)?Observable|observable|action|bound|flow|toJS'],
    ['keeps', '(?!set$|remove|extend).*'],
  ]),
  ...writingNothing('mobx-(?:react(?:-lite)?|utils)', [
    ['keeps', 'observer|inject|computedFn|\\(\\)'],
  ]),
  { from: LODASH, call: 'mixin', writes: 'package' },
  ...writingNothing(LODASH, [
    ['assigns', '(?:assign|extend|merge|defaults)\\w*'],
    ['changes', '(?:set|update)(?:[wW]ith)?|unset|pull\\w*|remove|fill|reverse'],
    ['returns', 'once|memoize|cloneDeep|clone'],
    ['keeps', 'is(?!\\w+With)[A-Z]\\w+|size|has|debounce|throttle|defer|delay'],
    ['keeps', '(?:curry|partial|bind|flow)\\w*'],
    ['iterates', '(?!invoke|result).*'],
  ]),
  ...writingNothing('auto-bind|hoist-non-react-statics', [['returns', 'default']]),
  ...writingNothing('(?:tiny-)?(?:invariant|warning)|(?:node:)?assert|debug|prop-types', [
    ['keeps', '(?!throws|rejects|doesNot|checkPropTypes|init).*'],
  ]),
  { from: VUE, call: 'watch\\w*|provide|define[A-Z]\\w+', writes: 'nothing' },
  { from: 'svelte', call: 'on[A-Z]\\w+|setContext', writes: 'nothing' },
  ...writingNothing('@trpc/server', [
    ['keeps', 'query|mutation|subscription|use|middleware|router'],
  ]),

  // They make or render elements, or build a store.
  { from: `${REACT}|preact`, call: 'createElement|cloneElement|jsxs?|jsxDEV|h', code: 'element' },
  { call: 'render\\w*|hydrate\\w*|mount|prerender\\w*', code: 'renders' },
  { from: REACT, call: 'useMemo|useState|useReducer|useSyncExternalStore', code: 'iterates' },
  {
    from: 'zustand',
    call: 'default|\\(\\)|create(?:Store|WithEqualityFn)?|persist|devtools|immer|subscribeWithSelector',
    code: 'builds',
  },

  // They keep code for later.
  { from: 'drizzle-orm', call: '\\w*[tT]able(?:Creator)?', code: 'keeps', runs: 1 },
  { from: '@reduxjs/toolkit', call: 'createSlice', code: 'keeps', runs: 'reducers' },
  keepsAll(`${REACT}|preact`, 'act|flushSync|startTransition|map|forEach'),
  keepsAll('react-(?:i18next|redux|router|router-dom)|@loadable/component', 'batch|loadableReady'),
  keepsAll(
    '@tanstack/react-(?:query|router|table)',
    '(?:(?:pre)?fetch|ensure|setQuer|subscribeTo|f[ul])\\w*',
  ),
  keepsAll('styled-components|@emotion/.*|@mui/.*', 'setRef|\\w+_\\w+|create\\w*Theme'),
  keepsAll(
    'zod|yup|joi|valibot',
    '.*(?:[pP]arse|validate|assert|attempt|cast|toJSON).*|defaults|withMutation',
  ),
  keepsAll('class-validator', 'validate\\w*|arrayUnique'),
  keepsAll('koa|koa-(?:router|compose|mount)|@koa/router|express|hono', 'request|handle|param'),
  keepsAll('passport(?:-.*)?', '\\w*serializeUser|transformAuthInfo'),
  keepsAll('(?:node:)?(?:events|async_hooks)|eventemitter3|mitt|emittery', '(?:run|emit)\\w*'),
  keepsAll('sequelize(?:-typescript)?|typeorm|umzug', 'runHooks|resolveModelGetter|isDataType'),
  keepsAll('@mikro-orm/core', 'raw|createSqlFunction'),
  keepsAll('drizzle-orm', 'drizzle|as|where|having|\\w+(?:By|Join|View\\w*|WithSchema)'),
  keeps('class-transformer', '[A-Z]\\w+'),
  keeps('goober', 'styled'),
  keeps('@reduxjs/toolkit|zustand', 'createAction|subscribe'),
  keeps('@reduxjs/toolkit|reselect|@wordpress/data', 'create(?:(?:Registry)?Selector|AsyncThunk)'),
  keeps('graphql', 'GraphQL(?:\\w+Type|List|NonNull)'),
  keeps('pinia', 'defineStore|acceptHMRUpdate'),
  keeps('@vueuse/.*', 'create(?:SharedComposable|GlobalState|InjectionState)'),
  keeps('vue-router', 'createRouter|before(?:Each|Resolve)|afterEach|onError'),
  keeps(
    VUE,
    'ref|shallowRe\\w+|reactive|markRaw|readonly|computed|on[A-Z]\\w+|define\\w*Component',
  ),
  keeps('prosemirror-.*', 'Schema|Plugin\\w*|\\w*[iI]nputRules?|keymap|chainCommands'),
  keeps('jotai|@angular/core', 'atom\\w*|InjectionToken'),
  keeps('(?:node:)?util', 'promisify|deprecate'),
  keeps('(?:node:)?https?|fastify|msw', 'get|post|put|patch|all|route|createServer|listen'),
  keeps('', 'EventTarget|\\w+Observer'),

  // These go by the same names everywhere: set-up that gives its receiver back, timers, listeners and logs.
  {
    call: 'use|register\\w*|install|plugin|mixin|command|configure|setOptions|seed',
    writes: 'receiver',
  },
  { call: 'forEach|subscribe', writes: 'nothing' },
  ...writingNothing('.*', [
    ['keeps', 'set(?:Timeout|Interval|Immediate)|queueMicrotask|nextTick'],
    ['keeps', 'request(?:AnimationFrame|IdleCallback)|accept|setMaxListeners'],
    ['keeps', 'on|once|off|(?:add|remove|prepend)(?:Event)?Listener'],
    ['keeps', 'log|info|warn|error|debug|trace|verbose|fatal|silly'],
  ]),
];
