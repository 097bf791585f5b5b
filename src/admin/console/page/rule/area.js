// An area: drawn on a map, uploaded, or typed as WKT. The form cannot be saved while it is unfinished or has failed.

import { describe, readArea } from "../server.js";
import { suggest } from "../ui/controls.js";
import { button, element, field, input, line, messageOf, typed, whileTyping } from "../ui/dom.js";
import { backdropName, createMap, densify, OUTLINE, picture } from "../ui/map.js";
import { setProblem } from "../ui/validation.js";

const SKETCH = { color: "#0b7568", weight: 2, interactive: false };

/** @param {string} [saved] */
export function areaEditor(saved = "") {
  const { container, map, fit, outline, showBackdrop } = createMap(
    "Area. While drawing, Enter adds a corner at the centre.",
  );
  const showLayer = picture(map, { opacity: 0.6, zIndex: 1, alt: "The whole layer" });
  const text = element("textarea", {
    name: "area",
    value: saved,
    rows: 2,
    spellcheck: false,
    placeholder: "POLYGON((lon lat, …))",
  });
  const status = element("p", { className: "quiet", role: "status" });
  const [crs, table] = [input("", { placeholder: "EPSG:4326" }), input("")];
  const backdrop = suggest(input(backdropName(), { placeholder: "None" }), "layers");
  const chooser = element("input", { type: "file", accept: ".geojson,.json,.wkt,.txt,.zip,.gpkg", hidden: true });
  const sketch = L.layerGroup().addTo(map);
  const draw = button("Draw", () => (corners ? finish() : begin()));
  const giveUp = button("Give up", () => readText(false), "small");
  const fileOptions = element("div", { className: "grid", hidden: true }, [
    field("CRS of a file that has none", crs),
    field("Which of a file's layers", table),
  ]);
  /** @type {L.LatLngTuple[] | undefined} */
  let corners;
  /** @type {File | undefined} */
  let file;
  let latest = 0;

  /**
   * Ends whatever was under way, so that its answer no longer counts.
   * @param {string} words
   * @param {string} [obstacle] Why the form cannot be saved for now.
   */
  function enter(words, obstacle = "") {
    corners = undefined;
    sketch.clearLayers();
    container.classList.remove("drawing");
    draw.textContent = "Draw";
    [giveUp.hidden, fileOptions.hidden] = [!file, !file];
    setProblem(text, "");
    text.setCustomValidity(obstacle);
    Object.assign(status, { textContent: words, className: "quiet" });
    return ++latest;
  }

  /** @param {string | File} source @param {boolean} zoom */
  async function read(source, zoom) {
    const isFile = source instanceof File;
    const isSaved = source === saved.trim();
    const turn = enter(
      isFile ? `Reading ${source.name}…` : "Checking…",
      isSaved ? "" : "Wait until the area has been read",
    );
    outline([]);
    try {
      const area = await readArea(source, isFile ? { crs: typed(crs), layer: typed(table) } : {});
      if (turn !== latest) return;
      if (isFile || source.startsWith("{")) text.value = area.wkt;
      const size = `area of ${area.vertices.toLocaleString()} vertices`;
      enter(area.repaired ? `A repaired ${size}: ${area.repaired}. Check its outline.` : `A valid ${size}.`);
      [status.className, giveUp.hidden] = [area.repaired ? "warning" : "fine", true];
      const bounds = outline([[area, OUTLINE]]);
      if (zoom) fit(bounds);
    } catch (error) {
      if (turn !== latest) return;
      enter(isSaved ? messageOf(error) : "");
      if (!isSaved)
        setProblem(text, isFile ? `The file ${source.name} gave no area. ${messageOf(error)}` : messageOf(error));
    }
  }

  /** @param {boolean} zoom */
  function readText(zoom) {
    file = undefined;
    if (typed(text)) return void read(text.value.trim(), zoom);
    outline([]);
    enter("No area: the rule holds everywhere.");
  }

  function begin() {
    file = undefined;
    enter(
      "Click the corners, or pan with the arrow keys and press Enter. Then choose Finish.",
      "Finish the drawing first",
    );
    [corners, draw.textContent, giveUp.hidden] = [[], "Finish", false];
    container.classList.add("drawing");
    container.focus();
  }

  /** @param {L.LatLng} corner */
  function add({ lat, lng }) {
    if (!corners) return;
    corners.push([+lat.toFixed(6), +lng.toFixed(6)]);
    sketch.clearLayers();
    L.polygon(densify([...corners, ...corners.slice(0, 1)]), SKETCH).addTo(sketch);
    corners.forEach((corner) => L.circleMarker(corner, { ...SKETCH, radius: 4 }).addTo(sketch));
  }

  function finish() {
    if (!corners || corners.length < 3) return setProblem(text, "An area needs at least three corners");
    text.value = `POLYGON((${[...corners, ...corners.slice(0, 1)].map(([lat, lng]) => `${lng} ${lat}`).join(", ")}))`;
    readText(false);
  }

  chooser.onchange = () => {
    file = chooser.files?.[0] ?? file;
    // Or choosing the same file again would do nothing.
    chooser.value = "";
    if (file) void read(file, true);
  };
  for (const control of [crs, table]) {
    control.addEventListener("input", () => enter("", "Wait until the area has been read"));
    whileTyping(control, () => file && read(file, true));
  }
  text.addEventListener("input", () => ((file = undefined), enter("")));
  whileTyping(text, () => !file && !corners && readText(true));
  whileTyping(backdrop, async () => {
    const name = backdrop.value.trim();
    if (name && !(await describe(name))) return;
    localStorage.setItem("backdrop", name);
    showBackdrop();
  });
  map.on("click", (event) => add(event.latlng));
  container.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === container) add(map.getCenter());
  });
  const escape = (/** @type {KeyboardEvent} */ event) => {
    if (!container.isConnected) return removeEventListener("keydown", escape, true);
    if (event.key === "Escape" && corners) (event.preventDefault(), readText(false));
  };
  addEventListener("keydown", escape, true);

  const clear = button("Clear", () => ((text.value = ""), readText(false)));
  const view = element("div", "stack tight", [
    element("div", "card", container),
    element(
      "div",
      "bar",
      line(
        draw,
        button("Upload a file", () => chooser.click()),
        clear,
        giveUp,
      ),
      field("Backdrop", backdrop, "grow"),
    ),
    chooser,
    fileOptions,
    field("Area as WKT", text),
    status,
  ]);
  readText(true);
  showBackdrop();
  return {
    view,
    value: () => typed(text),
    /** @param {string} layer @param {Layer} [details] */
    show(layer, details) {
      showLayer(details && { layer, whole: true });
      if (!text.value && !corners) fit(details?.bounds);
    },
  };
}
