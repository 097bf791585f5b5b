// A rule's area: drawn on a map, uploaded, or typed as WKT.

import { attempt, button, element, field, input, messageOf, whileTyping } from "./dom.js";
import { createMap, picture } from "./map.js";
import { encode, post } from "./server.js";

/** @param {string} [wkt] */
export function areaEditor(wkt = "") {
  const { container, map, fit, outline } = createMap("Area. While drawing, Enter adds a corner at the centre.");
  const showLayer = picture(map, { opacity: 0.6, alt: "The whole layer" });
  const text = element("textarea", { value: wkt, rows: 3, spellcheck: false, placeholder: "POLYGON((lon lat, …))" });
  const status = element("p", { className: "quiet", role: "status" });
  const crs = input("", { placeholder: "EPSG:4326" });
  const table = input("");
  const sketch = L.polygon([], { color: "#0b7568", weight: 2, interactive: false }).addTo(map);
  const dots = L.layerGroup().addTo(map);
  /** @type {L.LatLng[] | undefined} */
  let corners;

  const say = (/** @type {string} */ words, className = "quiet") =>
    Object.assign(status, { textContent: words, className });

  /** @param {string | Blob} source @param {boolean} [zoom] */
  async function take(source, zoom = true) {
    outline([]);
    if (source === "") return say("No area: the rule holds everywhere.");
    try {
      const choice = source instanceof Blob ? { crs: crs.value.trim(), layer: table.value.trim() } : {};
      /** @type {import("./server.js").Area} */
      const area = await post(`console/calls/area?${encode(choice)}`, source);
      if (typeof source === "string" && source !== text.value.trim()) return;
      if (source instanceof Blob || source.startsWith("{")) text.value = area.wkt;
      const [bounds] = outline([area]);
      if (zoom && bounds?.isValid()) fit(bounds.toBBoxString().split(",").map(Number));
      const size = `area of ${area.vertices.toLocaleString()} vertices`;
      if (area.repaired) say(`A repaired ${size}: ${area.repaired}. Check its outline.`);
      else say(`A valid ${size}.`, "fine");
    } catch (error) {
      say(messageOf(error), "problem");
    }
  }

  /** @param {L.LatLng} corner */
  function add(corner) {
    if (!corners) return;
    corners.push(corner);
    sketch.setLatLngs(corners);
    L.circleMarker(corner, { radius: 4, color: "#0b7568", interactive: false }).addTo(dots);
  }

  function toggle() {
    const drawn = corners;
    corners = drawn ? undefined : [];
    draw.textContent = corners ? "Finish" : "Draw";
    container.classList.toggle("drawing", !drawn);
    sketch.setLatLngs([]);
    dots.clearLayers();
    if (!drawn) return say("Click the corners, or pan with the arrow keys and press Enter. Then choose Finish.");
    if (drawn.length < 3) return say("An area needs three corners.", "problem");
    const ring = [...drawn, ...drawn.slice(0, 1)].map(({ lng, lat }) => `${+lng.toFixed(6)} ${+lat.toFixed(6)}`);
    text.value = `POLYGON((${ring.join(", ")}))`;
    return take(text.value, false);
  }

  const draw = button("Draw", toggle);
  const file = element("input", { type: "file", accept: ".geojson,.json,.wkt,.txt,.zip,.gpkg", hidden: true });
  file.onchange = crs.onchange = table.onchange = () => attempt(() => file.files?.[0] && take(file.files[0]));
  map.on("click", (event) => add(event.latlng));
  container.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === container) add(map.getCenter());
  });
  whileTyping(text, () => take(text.value.trim()));
  void take(wkt.trim());

  const tools = [draw, button("Upload a file", () => file.click()), button("Clear", () => take((text.value = "")))];
  return {
    view: element(
      "div",
      "stack tight",
      element("div", "card", container),
      element("div", "line", tools, file),
      element("div", "line", field("CRS of a file that has none", crs), field("Which of a file's layers", table)),
      field("Area as WKT", text),
      status,
    ),
    /** An unfinished drawing must not be saved as no area at all. */
    value() {
      if (corners) throw new Error("Finish drawing the area first.");
      return text.value.trim();
    },
    /** @param {string} layer @param {import("./server.js").Layer} [details] */
    show(layer, details) {
      showLayer(details && { layer, whole: true });
      if (!text.value) fit(details?.bounds);
    },
  };
}
