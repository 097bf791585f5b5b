// A map of one layer, drawn by the proxy as one picture for each view.

import { element, messageOf } from "./dom.js";
import { encode, send } from "./server.js";

/** @typedef {import("./server.js").Query} Query */

const OUTLINE = { color: "#d9480f", weight: 2, dashArray: "6 4", fill: false, interactive: false };

/** @param {string} label */
export function createMap(label) {
  const container = element("div", { className: "map", role: "application", ariaLabel: label });
  const map = L.map(container, { attributionControl: false, zoomSnap: 0.25, center: [20, 0], zoom: 1 });
  const outlines = L.layerGroup().addTo(map);
  /** @type {L.LatLngBounds | undefined} */
  let pending;
  const settle = () => {
    if (!container.clientWidth) return;
    map.invalidateSize({ pan: false });
    if (pending) map.fitBounds(pending, { animate: false, padding: [16, 16] });
    pending = undefined;
  };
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
    /** @param {import("./server.js").Area[]} areas */
    outline(areas) {
      outlines.clearLayers();
      return areas.map((area) => L.polygon(area.outline, OUTLINE).addTo(outlines).getBounds());
    },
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
      const response = await send(
        "GET",
        `console/calls/map?${encode({ ...source, bbox, width: size.x, height: size.y })}`,
      );
      const content = await response.blob();
      if (!content.type.startsWith("image/")) throw new Error(JSON.parse(await content.text()).exceptions[0].text);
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
