// The shapes that the page's modules share. Only the type checker reads this file.

type Leaf = Node | string | number | null | undefined | false;
type Child = Leaf | Child[];
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Query = Record<string, string | number | boolean | undefined>;
/** A page's choices, from its address. */
type State = Record<string, string | undefined>;
type Page<Item> = { total: number; items: Item[] };
type Fields = Record<string, any>;
type Literal = string | number | boolean;

interface Account {
  user: string;
  is_administrator: boolean;
  is_auditor: boolean;
  /** Without roles, the whole workspace. */
  parts: { workspace: string; roles: string[] | null }[];
  can_sign_out: boolean;
}

type Scope = Record<string, string | undefined>;
type Attribute = { name: string; access: string; data_type?: string };

interface Limits {
  area?: string;
  area_from?: { layer: string; filter?: string };
  spatial_filter?: string;
  catalog_mode?: string;
  layer_type?: string;
  read?: string;
  write?: string;
  write_inside?: boolean;
  default_style?: string;
  allowed_styles?: string[];
  attributes?: Attribute[];
  hide?: string[];
  set?: Record<string, Literal>;
}

type Rule = { access: string; scope: Scope; limits?: Limits; name?: string; description?: string };
type Delegation = { manages: string[]; ceiling?: { layers?: string[]; limits: Limits } };
type AdminRule = { access: string; scope: Scope; delegation?: Delegation };
type Ranked<Kind> = { id: number; priority: number; rule: Kind };

type Column = { name: string; type: string; is_geometry: boolean };
type Layer = { kind: string; styles: string[]; bounds: number[] | null; columns: Column[] };
type Area = { wkt: string; vertices: number; outline: L.LatLngTuple[][][]; repaired: string | null };

interface Form {
  view: Child;
  /** What the controls say now. It changes only when the user changes a control. */
  value(): Fields;
  /** Marks the controls that do not fit the others. */
  check?(): void;
  /** What an edit carries beside its patch. */
  extra?(): { key?: string; password?: string };
}

interface Edit {
  kind: string;
  action: "add" | "change" | "delete" | "move_above" | "move_below";
  key?: string;
  version?: string;
  patch?: Fields;
  password?: string;
  cascade?: boolean;
  neighbour?: number;
}

type Versioned = { version: string; record: Fields };

interface RecordChange {
  action: string;
  kind: string;
  key?: string;
  before?: Fields | null;
  after?: Fields | null;
  from?: number;
  by?: number;
}

type Subject = { kind: string; name?: string };
type Words = Record<string, string | null> | null;

interface Effect {
  who: Subject;
  layer: string;
  condition: string | null;
  effect: string;
  before: string;
  after: string;
  ways: { operations: string[]; before: Words; after: Words }[];
}

interface Effects extends Page<Effect> {
  gains: number;
  loses: number;
  changes: number;
  subjects: number;
  layers: number;
  is_complete: boolean;
  notes: string[];
  digest: string;
}

interface Preview {
  policy_version: number;
  record_count: number;
  records: RecordChange[];
  warnings: string[];
  effects: Effects;
  /** One of these three comes in place of all the above. */
  changed?: Versioned;
  invalid?: { path: string; message: string };
  in_use?: { rules: number; admin_rules: number };
}
