// A TypeScript module, which is the input of both the compiler and the highlighter.
const serviceSource = ["Order", "Invoice", "Customer"].map(name => `
/** The states of one ${name}, in the order that it passes through them. */
export enum ${name}State { Draft, Open = 10, Closed }

export interface ${name} extends Entity {
  readonly id: number;
  state: ${name}State;
  lines?: Array<{ sku: string; cents: number }>;
}

type ${name}Patch = Partial<Omit<${name}, "id">>;

export class ${name}Service<T extends ${name} = ${name}> implements Service<T> {
  private readonly cache = new Map<number, T>();
  static readonly path = /^\\/${name.toLowerCase()}s\\/(\\d+)$/i;

  constructor(private readonly store: Store<T>, public limit = 0x100) {}

  async update(id: number, { state, ...rest }: ${name}Patch): Promise<T> {
    const found = this.cache.get(id) ?? await this.store.load(id);
    if (!found) throw new RangeError(\`no ${name} \${id}\`);
    try {
      return await this.store.save({ ...found, ...rest, state: state ?? found.state } as T);
    } finally {
      this.cache.delete(id); // even if saving failed
    }
  }

  get total(): number {
    let cents = 0;
    for (const [, item] of this.cache) cents += item.lines?.reduce((sum, line) => sum + line.cents, 0) ?? 0;
    return cents * 1.2;
  }
}
`).join("");
