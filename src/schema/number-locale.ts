// The languages with a decimal comma that Chromium has no data for, by the language that writes numbers as they do.
const STAND_INS = {
  de: `ast az bs dsb eu fo fur fy gl hsb ia is jgo jv kgp kkj kl ku lb lij ln lo lu mgh mk mua nds nnh pms ps rn rw sc scn
    seh sg su vmw wo yrl`,
  fr: `agq bas be blo br bua cv dua dyo eo ewo ff hy ie ka kab kea kk ksf ksh ky lmo nmg nn oc os prg rm sah se shi smn sq
    szl tg tk tok tt tzm uz vec wae yav zgh`,
};

/** A locale that every browser has data for, and whose numbers have the separators of `locale`. */
export function numberLocale(locale: string): string {
  const language = new RegExp(`\\b${/^\w*/.exec(locale)![0]}\\b`);
  const standIn = Object.entries(STAND_INS).find(([, languages]) => language.test(languages));
  return standIn?.[0] ?? Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? 'en';
}
