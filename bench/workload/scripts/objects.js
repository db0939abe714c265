class Shape { constructor(name) { this.name = name; } describe() { return this.name.length + this.area(); } }
class Box extends Shape { constructor(w, h) { super("box"); this.w = w; this.h = h; } area() { return this.w * this.h; } }

function run() {
  let sum = 0;
  for (let i = 0; i < 200; i++) {
    const box = new Box(i, 2), point = { x: i, y: 1 };
    point.z = point.x + point.y;
    point.x = box.describe();
    const { x, ...rest } = point;
    for (const key in rest) sum += rest[key];
    sum += x + Math.max(box.w, box.h) + (point.missing ?? 0);
  }
  return sum;
}
