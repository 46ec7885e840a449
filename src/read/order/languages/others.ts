import type { Language } from './language.js';

/**
 * Words of other languages that must not pass unseen. Their other headings are not known, so their orders need
 * `--column`: Portuguese, Polish, Czech, the Nordic languages, Turkish and Russian.
 */
export const OTHERS: Language = {
  quantity: 'quantidade, qtd, qtde, ilość, počet, antal, antall, määrä, adet, количество, кол во',
  thickness: 'espessura, grubość, tloušťka, tjocklek, tykkelse, paksuus, kalınlık, толщина',
  length: 'comprimento, długość, délka, längd, længde, lengde, pituus, uzunluk, длина',
  pieces: 'szt, ks, kpl, шт',
  total: 'razem, celkem, summa, totalt, yhteensä, toplam, итого',
  left: 'lewoskrętny, ?esquerda, ?esquerdo, ?lewy, ?lewa, ?lewe, ?levý, ?levá, ?vänster, ?venstre, ?vasen, ?sol, ?левый, ?левая, ?левое',
  right:
    'prawoskrętny, ?direita, ?direito, ?prawy, ?prawa, ?prawe, ?pravý, ?pravá, ?höger, ?højre, ?høyre, ?oikea, ?sağ, ?правый, ?правая, ?правое',
  filler: 'do',
  mm: 'мм',
  in: 'polegadas, дюймы',
};
