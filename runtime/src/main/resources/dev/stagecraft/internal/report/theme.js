// Light or dark: the reader's choice, else the system's.

function setUpTheme() {
  const apply = (theme) => {
    document.documentElement.dataset.theme = theme;
    byId('theme').setAttribute('aria-pressed', theme === 'dark');
  };
  // Storage is refused in sandboxed frames; the choice then lasts as long as the page.
  const withStorage = (use) => {
    try { return use(localStorage); } catch { return null; }
  };
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = () => apply(withStorage((storage) => storage.getItem('stagecraft-theme')) ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', follow);
  byId('theme').addEventListener('click', () => {
    const theme = document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark';
    withStorage((storage) => storage.setItem('stagecraft-theme', theme));
    apply(theme);
  });
  follow();
}
