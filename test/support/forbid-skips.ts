/** Where the reference data is at hand, a skipped test is a failure. */
export default class ForbidSkips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    if (skipped.length === 0) return;
    console.log(
      `${skipped.length} tests were skipped: they need HEATLEDGER_REFERENCE_DATA, pdftotext, qpdf, Chromium or redis-server.`,
    );
    if (process.env.HEATLEDGER_FORBID_SKIPS) process.exitCode = 1;
  }
}
