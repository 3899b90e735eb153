import { importCsv } from 'livegraph/io';
import Papa from 'papaparse';
import airportsCsv from '../node_modules/vega-datasets/data/airports.csv?raw';
import routesCsv from '../node_modules/vega-datasets/data/flights-airport.csv?raw';
import { type Network, openNetwork, type Point } from './network';

type Airport = Record<'iata' | 'name' | 'city' | 'state' | 'latitude' | 'longitude', string>;

/** Alaska, Hawaii and the Caribbean are moved next to the mainland, as on most maps of the US. */
function place({ state, latitude, longitude }: Airport): Point {
  let [east, north] = [Number(longitude), Number(latitude)];
  if (state === 'AK') [east, north] = [-119 + (east + 152) * 0.26, 26 + (north - 61) * 0.42];
  if (state === 'HI') [east, north] = [east + 50, north + 4];
  if (state === 'PR' || state === 'VI') [east, north] = [east - 7, north + 7];
  return { x: east * 17, y: -north * 22 };
}

/** The US flight routes of 2008. */
export function openFlights(): Network {
  const { data } = Papa.parse<Airport>(airportsCsv, { header: true, skipEmptyLines: true });
  return openNetwork(importCsv<unknown, unknown>(routesCsv).graph, {
    title: 'US flight routes, 2008',
    words: { vertex: 'airport', vertices: 'airports', edge: 'route', edges: 'routes' },
    positions: new Map(data.map((airport) => [airport.iata, place(airport)])),
    descriptions: new Map(data.map((airport) => [airport.iata, `${airport.city}, ${airport.state}`])),
  });
}
