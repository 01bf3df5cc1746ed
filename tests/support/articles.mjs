// Three fictional reports of one event. The first has an emoji, so that a byte offset would show.
export const REPORTS = [
  "Crowds cheered 🎉 as the new Orla bridge opened to traffic on Monday. The café by the toll booth gave away cake. The bridge cost 40 million crowns and took six years to build. A brass band played until dusk.",
  "The Orla bridge opened on Monday after six years of work, the roads agency said. Engineers expect 9,000 vehicles to cross the bridge each day. The old ferry will be sold. Its crew have been offered other jobs.",
  "Traffic began to cross the Orla river bridge on Monday, ending a century of ferry service. Shopkeepers fear that drivers will now pass them by. The toll is two crowns. Cyclists cross the bridge for free.",
];

export const OPENINGS = REPORTS.map((report) => report.slice(0, report.indexOf(". ") + 1));
