// What all pages share: the API client, the cart in local storage, and the header.

export const $ = selector => document.querySelector(selector);

export const money = cents => '$' + (cents / 100).toFixed(2);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export async function api(method, url, body) {
  const response = await fetch(url, {method, headers: {'content-type': 'application/json'}, body: JSON.stringify(body)})
    .catch(() => { throw new Error('The shop cannot be reached'); });
  const json = await response.json().catch(() => ({}));
  if (!response.ok) throw Object.assign(new Error(json.error ?? 'Something went wrong'), {status: response.status});
  return json;
}

const cartLink = element('a', {href: '/cart'});
const showCount = () => cartLink.textContent = `Cart (${cart.items().length})`;

export const cart = {
  items: () => JSON.parse(localStorage.getItem('cart') ?? '[]'),
  add: product => cart.set([...cart.items(), product]),
  set(items) {
    localStorage.setItem('cart', JSON.stringify(items));
    showCount();
  },
};

export const user = api('GET', '/api/me').catch(() => null);

showCount();
$('header').append(element('a', {href: '/'}, 'Shop'), cartLink, element('a', {href: '/orders'}, 'Orders'));
user.then(me => $('header').append(...(me
  ? [element('span', {}, `Signed in as ${me.name}`),
     element('button', {onclick: () => api('POST', '/api/logout').then(() => location.reload())}, 'Sign out')]
  : [element('a', {href: '/login'}, 'Sign in')])));
