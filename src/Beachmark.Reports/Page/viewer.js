"use strict";
// Draws the step that the slider has chosen: the earlier fronts faintly, and this one coloured by K.
(() => {
  const find = (id) => document.getElementById(id);
  const data = JSON.parse(find("steps").textContent);
  const WIDTH = 1000, HEIGHT = 500;
  const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];

  const steps = data.steps.map((step) => ({
    reading: step.reading,
    lines: step.lines.map(({ xyk }) => {
      const points = Array.from({ length: xyk.length / 3 }, (_, i) => xyk.slice(3 * i, 3 * i + 3));
      return step.closed ? [...points, points[0]] : points;
    }),
  }));

  function add(parent, name, attributes, text) {
    const element = document.createElementNS(find("view").namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    if (text) element.textContent = text;
    parent.append(element);
  }

  function range(points, axis) {
    return points.reduce(([low, high], p) => [Math.min(low, p[axis]), Math.max(high, p[axis])], [Infinity, -Infinity]);
  }

  function colour(share) {
    const place = Math.min(3.999, Math.max(0, 4 * share)), stop = Math.floor(place);
    return `rgb(${VIRIDIS[stop].map((value, i) => Math.round(value + (place - stop) * (VIRIDIS[stop + 1][i] - value)))})`;
  }

  const path = (points) => points.map((p) => `${p[0]},${p[1]}`).join(" ");
  const part = [...document.querySelectorAll("#scene .part")].flatMap((shape) => Array.from(shape.points, (p) => [p.x, p.y]));
  const everything = [...part, ...steps.flatMap((step) => step.lines.flat())];

  function drawLegend(zoom, low, high) {
    const legend = find("legend"), perUnit = zoom * data.scale, most = 220 / perUnit, decade = 10 ** Math.floor(Math.log10(most));
    const length = [5, 2, 1].map((digit) => digit * decade).find((value) => value <= most);
    legend.replaceChildren();
    add(legend, "rect", { y: HEIGHT, width: WIDTH, height: 60, fill: "white" });
    add(legend, "path", { d: `M20,520v8h${length * perUnit}v-8`, fill: "none", stroke: "black", "stroke-width": 2 });
    add(legend, "text", { x: 20, y: 550 }, `${Number(length.toPrecision(1))} ${data.length}`);
    if (low === high) return;
    for (let i = 0; i < 40; i++) add(legend, "rect", { x: 580 + 10 * i, y: 514, width: 10.5, height: 14, fill: colour(i / 39) });
    add(legend, "text", { x: 580, y: 550 }, String(low));
    add(legend, "text", { x: 780, y: 550, "text-anchor": "middle" }, `K [${data.k}]`);
    add(legend, "text", { x: 980, y: 550, "text-anchor": "end" }, String(high));
  }

  function draw() {
    const index = Number(find("step").value), step = steps[index], points = step.lines.flat(), follow = find("follow").checked;
    const [left, right] = range(follow ? points : everything, 0), [top, bottom] = range(follow ? points : everything, 1);
    const zoom = (follow ? 0.75 : 0.92) * Math.min(WIDTH / (right - left), HEIGHT / (bottom - top));
    const x = WIDTH / 2 - zoom * (left + right) / 2, y = HEIGHT / 2 - zoom * (top + bottom) / 2;
    find("scene").setAttribute("transform", `translate(${x} ${y}) scale(${zoom})`);
    find("marks").replaceChildren();
    steps.slice(0, index).filter((_, i) => i % Math.ceil(steps.length / 20) === 0)
      .forEach((earlier) => earlier.lines.forEach((line) => add(find("marks"), "polyline", { points: path(line) })));

    // K that varies by less than 1% would otherwise be painted as if it varied a lot.
    let [low, high] = range(points, 2);
    if (high - low < 0.01 * Math.abs(high)) [low, high] = [0.99 * low, 1.01 * high].map((k) => Number(k.toPrecision(4)));
    const front = find("front");
    front.replaceChildren();
    for (const line of step.lines.map((each) => each.map((p) => [x + zoom * p[0], y + zoom * p[1], p[2]]))) {
      add(front, "polyline", { class: "halo", points: path(line) });
      if (low === high) add(front, "polyline", { points: path(line), stroke: "#D55E00" });
      else line.slice(1).forEach((p, i) => add(front, "polyline", { points: path([line[i], p]), stroke: colour(((p[2] + line[i][2]) / 2 - low) / (high - low)) }));
    }

    drawLegend(zoom, low, high);
    find("reading").textContent = step.reading;
  }

  find("step").addEventListener("input", draw);
  find("follow").addEventListener("input", draw);
  draw();
})();
