async function withSharedWorkers(browser, use) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'shared_worker');
  return Promise.all(workers.map((it) => use(it, session))).finally(() => session.detach());
}

/** Of every context. Playwright itself does not list them. */
export function sharedWorkerIds(browser) {
  return withSharedWorkers(browser, ({ targetId }) => targetId);
}

/** As a crash does, or the browser some minutes after their last page. */
export function endSharedWorkers(browser) {
  return withSharedWorkers(browser, ({ targetId }, session) =>
    session.send('Target.closeTarget', { targetId }),
  );
}
