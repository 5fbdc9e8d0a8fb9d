import * as v from 'valibot';
import { createLinks, createRoute, createRouter, listEncoding, optionalSearchParams } from 'mortise/router';
import type { PreloadFunction, SearchUpdate, ViewProps } from 'mortise/router';
import 'mortise/elements/router';
import { expectType } from './expect.js';

const user = createRoute('/users/:id/:tab?', {
  params: v.object({ id: v.pipe(v.string(), v.transform(Number)) }),
  searchParams: optionalSearchParams({ q: v.string(), page: v.optional(v.number(), 1), tags: v.array(v.string()) }),
  encodings: { tags: listEncoding() },
});

const parsed = user.parse('/users/7');
expectType<{ tab?: string; id: number }>()(parsed.params);
expectType<number>()(parsed.searchParams.page);
expectType<string | undefined>()(parsed.searchParams.q);
expectType<number | undefined>()(user.match('/')?.params.id);
user.path({ id: '7' });
user.path({ id: '7', tab: 'posts' }, { page: 2 }, 'top');
// @ts-expect-error A link takes the schema's input.
user.path({ id: 7 });
// @ts-expect-error The id is required.
user.path();
// @ts-expect-error There is no such search param.
user.path({ id: '7' }, { pages: 2 });

createRoute('/about').path();
expectType<{ '*'?: string }>()(createRoute('/files/*').parse('').params);
expectType<[number, string]>()(createRoute(['/a/', v.number(), '/', v.string()]).parse('').params);
const search = createRoute('/search', { searchParams: v.object({ q: v.string() }) });
// @ts-expect-error The query is required.
search.path({});

const config = {
  user,
  post: ['/posts/', v.number()],
  search: { path: ['/search'], searchParams: v.object({ q: v.string() }) },
  lax: { path: '/lax/:id', params: v.object({ id: v.number() }), showIssues: true },
  settings: { path: ['/settings'], children: { profile: ['/profile'] } },
  shop: { path: ['/shops/', v.string()], children: { item: ['/items/', v.number()] } },
  team: { path: '/teams/:team', children: { home: { index: true }, member: ':member' } },
} as const;

const links = createLinks(config);
expectType<string>()(links.post({ params: [7] }));
links.settings();
links.settings.profile({ hash: 'name' });
links.user({ params: { id: '7' }, searchParams: { tags: ['a'] } });
links.shop.item({ params: [1], parentParams: ['north'] });
links.team.member({ params: { team: 'a', member: 'b' } });
links.team.home({ params: { team: 'a' } });
// @ts-expect-error A post is numbered.
links.post({ params: ['7'] });
// @ts-expect-error The params are required.
links.post();
// @ts-expect-error So is the query.
links.search();
// @ts-expect-error And the parent's params.
links.shop.item({ params: [1] });
// @ts-expect-error By name too.
links.team.member({ params: { member: 'b' } });

// Without `as const`, a config keeps its value types and loses only the lengths.
const loose = { user, post: ['/posts/', v.number()], settings: { path: ['/settings'], children: { me: ['/me'] } } };
createLinks(loose).post({ params: [7] });
createLinks(loose).settings.me();
// @ts-expect-error A post is still numbered.
createLinks(loose).post({ params: ['7'] });

const router = createRouter(
  config,
  {
    user: {
      component: ({ params }) => expectType<number>()(params.id),
      guard: ({ context }) => context.isAdmin,
      meta: { title: ({ params }) => params.id.toFixed() },
    },
    post: { component: () => import('valibot'), preload: ({ signal }) => expectType<AbortSignal>()(signal) },
    lax: { component: ({ params }) => expectType<number | undefined>()(params.id) },
    shop: {
      children: {
        item: {
          preload({ params, parentParams }) {
            expectType<[number]>()(params);
            expectType<[string]>()(parentParams);
          },
        },
      },
    },
  },
  { context: { isAdmin: true } },
);
// @ts-expect-error There is no such route.
createRouter(config, { users: {} });

const match = router.match('/');
if (match?.name === 'post') expectType<[number]>()(match.params);
if (match?.name === 'team.member') expectType<{ team: string; member: string }>()(match.params);
const current = router.current.value;
if (current?.name === 'search') expectType<string>()(current.searchParams.q);

void router.setSearchParams({ page: 2, q: undefined });
void router.setSearchParams(({ page = 1 }) => ({ page: page + 1 }), { replace: true, merge: false });
// @ts-expect-error No route takes a page as text.
void router.setSearchParams({ page: '2' });

document.createElement('mt-router').router = router;

const paged = createRoute('/paged', { searchParams: v.object({ page: v.pipe(v.string(), v.transform(Number)) }) });
const anyView = ({ name }: ViewProps) => name;
const preloadPost: PreloadFunction<[number], never, [], void> = ({ params }) => expectType<number>()(params[0]);
const typed = createRouter(
  { paged, user, post: ['/posts/', v.number()] },
  {
    paged: {
      component: ({ setSearchParams }) => {
        void setSearchParams(({ page }) => ({ page: page * 2 }), 'replaceIn');
        // @ts-expect-error It belongs to another route.
        void setSearchParams({ q: 'a' });
        // @ts-expect-error A view deals in the output.
        void setSearchParams({ page: '2' });
      },
      error: anyView,
    },
    user: { component: anyView },
    post: { preload: preloadPost },
  },
);
void typed.setSearchParams({ page: 2 });
void typed.setSearchParams({ page: '2' });
void typed.setSearchParams(({ page }) => ({ page: page * 2 }));
declare const update: SearchUpdate<{ n: number }>;
void typed.setSearchParams<{ n: number }>(update);
expectType<number>()(user.parseURLParams('/users/7').id);
expectType<number | undefined>()(user.matchPath('/users/7')?.params.id);
