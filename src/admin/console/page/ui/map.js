// A map of layers that the proxy draws, as one picture for each view, and of the borders of areas.

import { encode, problemIn, send } from "../server.js";
import { element, messageOf } from "./dom.js";

export const OUTLINE = { color: "#d9480f", weight: 2, dashArray: "6 4", fill: false, interactive: false };
/** In degrees. An edge this long bends by a few metres on the map. */
const STEP = 0.1;
const MOST_POINTS = 200_000;

/**
 * An edge that is straight in longitude and latitude is a curve on a Mercator map.
 * @param {L.LatLngTuple[]} ring Closed.
 * @param {number} [step]
 * @returns {L.LatLngTuple[]}
 */
export function densify(ring, step = STEP) {
  return ring.flatMap(([lat, lng], at) => {
    const [toLat, toLng] = ring[at + 1] ?? [lat, lng];
    const pieces = toLng === lng ? 1 : Math.max(1, Math.ceil(Math.abs(toLat - lat) / step));
    /** @type {(_: unknown, piece: number) => L.LatLngTuple} */
    const point = (_, piece) => [lat + ((toLat - lat) * piece) / pieces, lng + ((toLng - lng) * piece) / pieces];
    return Array.from({ length: pieces }, point);
  });
}

/** @param {Area} area */
function border({ outline }) {
  const rise = (/** @type {L.LatLngTuple[]} */ ring) =>
    ring.reduce((sum, [lat], at) => sum + Math.abs(lat - (ring[at + 1]?.[0] ?? lat)), 0);
  const step = Math.max(STEP, outline.flat().reduce((sum, ring) => sum + rise(ring), 0) / MOST_POINTS);
  return outline.map((rings) => rings.map((ring) => densify(ring, step)));
}

/** The layer that this browser shows behind every map. */
export const backdropName = () => localStorage.getItem("backdrop") ?? "";

/** @param {string} label */
export function createMap(label) {
  const container = element("div", { className: "map", role: "application", ariaLabel: label });
  const map = L.map(container, { attributionControl: false, zoomSnap: 0.25, center: [20, 0], zoom: 1 });
  const outlines = L.layerGroup().addTo(map);
  const drawBackdrop = picture(map, { opacity: 0.7, zIndex: 0, alt: "The backdrop" });
  /** @type {L.LatLngBounds | undefined} */
  let pending;

  function settle() {
    if (!container.clientWidth) return;
    map.invalidateSize({ pan: false });
    if (pending) map.fitBounds(pending, { animate: false, padding: [16, 16] });
    pending = undefined;
  }

  new ResizeObserver(settle).observe(container);
  return {
    container,
    map,
    /** @param {number[] | null | undefined} bounds West, south, east and north. */
    fit(bounds) {
      if (!bounds) return;
      const [west = 0, south = 0, east = 0, north = 0] = bounds;
      pending = L.latLngBounds([south, west], [north, east]);
      settle();
    },
    /**
     * @param {[Area, L.PolylineOptions][]} areas
     * @returns {number[] | undefined} Their bounds.
     */
    outline(areas) {
      outlines.clearLayers();
      const shapes = areas.map(([area, style]) => L.polygon(border(area), style).addTo(outlines));
      const bounds = L.featureGroup(shapes).getBounds();
      return bounds.isValid() ? bounds.toBBoxString().split(",").map(Number) : undefined;
    },
    showBackdrop: () => drawBackdrop(backdropName() ? { layer: backdropName(), whole: true } : undefined),
  };
}

/**
 * Keeps a picture on the map as the view changes.
 * @param {L.Map} map
 * @param {L.ImageOverlayOptions} options
 * @param {(problem: string) => void} [report] Gets an empty text when the picture has come.
 * @returns {(source?: Query) => void} Says whose picture of which layer to show, if any.
 */
export function picture(map, options, report) {
  /** @type {Query | undefined} */
  let source;
  /** @type {L.ImageOverlay | undefined} */
  let shown;
  let [latest, timer] = [0, 0];
  const clear = () => {
    URL.revokeObjectURL(shown?.getElement()?.src ?? "");
    shown?.remove();
  };
  const draw = async () => {
    const [turn, bounds, size] = [++latest, map.getBounds(), map.getSize()];
    if (!source || !size.x) return;
    const corners = [bounds.getSouthWest(), bounds.getNorthEast()].map((corner) => L.CRS.EPSG3857.project(corner));
    const bbox = corners.flatMap((corner) => [corner.x.toFixed(2), corner.y.toFixed(2)]).join();
    try {
      const query = encode({ ...source, bbox, width: size.x, height: size.y });
      const content = await send("GET", `console/calls/map?${query}`);
      if (!content.type.startsWith("image/")) throw new Error((await problemIn(content)) ?? "No map has come");
      if (turn !== latest) return;
      clear();
      shown = L.imageOverlay(URL.createObjectURL(content), bounds, options).addTo(map);
      report?.("");
    } catch (error) {
      if (turn === latest) report?.(messageOf(error));
    }
  };
  const drawSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(draw, 100);
  };
  map.on("moveend", drawSoon);
  return (wanted) => {
    source = wanted;
    latest++;
    clear();
    drawSoon();
  };
}
