import type { Flight } from '../../develop/model.js';
import type { Span } from '../model.js';
import type { Feature } from './feature.js';
import { holes } from './holes.js';
import { notches } from './notches.js';
import { squareBore } from './square-bore.js';

/** What a section asks to have cut in its flight, between the `ends` of that. */
export function cutFeatures(flight: Flight, ends: Span): Feature[] {
  const { section } = flight;
  const ofEdges = [
    ...(section.rootShape === 'square' ? [squareBore(flight)] : []),
    ...(section.notches ? [notches(flight, section.notches, ends)] : []),
  ];
  return [...ofEdges, ...(section.holes ? [holes(flight, section.holes, ends, ofEdges)] : [])];
}
