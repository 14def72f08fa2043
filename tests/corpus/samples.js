// What the probe cannot find in a package's exports alone. `p` is the package, and `load` gives another.

/** Values that the package makes, whose methods the table speaks for too. */
export const INSTANCES = {
  '': () => [console, new EventTarget(), { nextTick: process.nextTick }],
  '@koa/router': (p) => [new p()],
  '@nestjs/config': (p) => [p.ConfigModule],
  '@reduxjs/toolkit': (p) => [p.configureStore({ reducer: (state = 0) => state })],
  '@tanstack/react-query': (p) => [new p.QueryClient()],
  '@trpc/server': (p) => [p.initTRPC.create(), p.initTRPC.create().procedure],
  axios: (p) => [p.interceptors.request],
  'chart.js': (p) => [p.Chart],
  'drizzle-orm/pg-core': (p) => [p.integer(), p.pgView('a')],
  emittery: (p) => [new p.default()],
  eventemitter3: (p) => [new p()],
  express: (p) => [p(), p.Router()],
  fastify: (p) => [p()],
  hono: (p) => [new p.Hono()],
  joi: (p) => [p.string(), p.object()],
  koa: (p) => [new p()],
  'koa-router': (p) => [new p()],
  mitt: (p) => [p()],
  msw: (p) => [p.http],
  'node:events': (p) => [new p()],
  'node:test': (p) => [p.mock],
  refractor: (p) => [p.refractor],
  'vue-router': (p) => [p.createRouter({ history: p.createMemoryHistory(), routes: [] })],
  yup: (p) => [p.string(), p.object()],
  zod: (p) => [p.string(), p.object({})],
  zustand: (p) => [p.createStore(() => ({}))],
};

/** Applies a decorator to the class `A`, with no metadata installed. */
export const DECORATORS = {
  '@angular/core': (p, A) => (p.Input()(A.prototype, 'a'), true),
  'class-validator': (p, A) => (p.IsString()(A.prototype, 'a'), p.validateSync(new A())[0]),
  'lit/decorators.js': (p, A) => p.query('a')(A.prototype, 'a'),
  mobx: (p, A) => (
    p.observable(A.prototype, 'a'),
    p.makeObservable(Object.assign(new A(), { a: 1 }))
  ),
};

/** Two calls that only add, and what can be seen after them. Each order runs in a process of its own. */
export const ADDITIONS = {
  '@asteasolutions/zod-to-openapi': async (p, load) => {
    const { z } = await load('zod');
    const extend = () => p.extendZodWithOpenApi(z);
    return [extend, extend, () => z.string().openapi('A')._def.openapi];
  },
  '@fortawesome/fontawesome-svg-core': ({ library }) => {
    const add = (iconName) => () =>
      library.add({ prefix: 'fas', iconName, icon: [1, 1, [], '', ''] });
    return [add('a'), add('b'), () => library.definitions];
  },
  '@reduxjs/toolkit': async (_, load) => {
    const { createApi } = await load('@reduxjs/toolkit/query');
    const api = createApi({ baseQuery() {}, endpoints: () => ({}) });
    const add = (name) => () =>
      api.injectEndpoints({ endpoints: (build) => ({ [name]: build.query({ query() {} }) }) });
    return [add('a'), add('b'), () => api.endpoints];
  },
  'chart.js': ({ Chart, BarElement, LineElement, registry }) => [
    () => Chart.register(BarElement),
    () => Chart.register(LineElement),
    () => registry.elements.items,
  ],
  colord: async (p, load) => {
    const [names, mix] = [await load('colord/plugins/names'), await load('colord/plugins/mix')];
    return [
      () => p.extend([names]),
      () => p.extend([mix]),
      () => p.colord('red').mix('blue').toHex(),
    ];
  },
  dayjs: async (p, load) => {
    const [utc, week] = [await load('dayjs/plugin/utc'), await load('dayjs/plugin/isoWeek')];
    return [() => p.extend(utc), () => p.extend(week), () => p.utc(0).isoWeek()];
  },
  echarts: (p) => [
    () => p.registerMap('a', { type: 'FeatureCollection', features: [] }),
    () => p.registerMap('b', { type: 'FeatureCollection', features: [] }),
    () => [p.getMap('a'), p.getMap('b')],
  ],
  gsap: ({ gsap }) => {
    const add = (name) => () => gsap.registerEase(name, () => name.length);
    return [add('a'), add('bb'), () => ['a', 'bb'].map((it) => gsap.parseEase(it)(0))];
  },
  'highlight.js': (p) => {
    const add = (name) => () => p.registerLanguage(name, () => ({ name }));
    return [add('aa'), add('bb'), () => p.listLanguages().sort()];
  },
  immer: (p) => [
    p.enableMapSet,
    p.enablePatches,
    () => p.produceWithPatches(new Set(), (draft) => void draft.add(1)),
  ],
  refractor: ({ refractor }) => {
    const add = (displayName) => () =>
      refractor.register(Object.assign((it) => (it.languages[displayName] = {}), { displayName }));
    return [add('aa'), add('bb'), () => refractor.listLanguages().sort()];
  },
};
