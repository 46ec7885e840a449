export const POINTS_PER_MM = 72 / 25.4;

/** In mm. Acrobat crops or refuses a page with a side over 14,400 pt. */
export const LARGEST_PDF_SIDE = 5080;
