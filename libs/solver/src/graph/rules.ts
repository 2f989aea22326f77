import type { Literal } from '../sat/literal.js';
import type { Option, Package, Slot, Source, Unit } from './model.js';

/** The wires from a bundle to a source that it sees. There are none if the source is its own. */
export interface Route {
  readonly from: Unit;
  readonly wires: readonly Option[];
  readonly to: Source;
}

/** A source's `uses` leads along a route, and so to a copy of a package: at once, or through `next`. */
export interface Exposes {
  readonly kind: 'exposes';
  readonly literal: Literal;
  readonly route: Route;
  readonly next: Literal | null;
}

/** A bundle that is wired along `entry`, to a source that exposes one copy, may not see another. */
export interface Clash {
  readonly kind: 'clash';
  readonly pkg: Package;
  readonly entry: Route;
  readonly exposes: Literal;
  /** How it saw the package when the clash was found. */
  readonly seen: Route;
}

/** What a clause stands for. A failure is explained from the rules that its proof used. */
export type Rule =
  | Slot
  | Exposes
  | Clash
  | { readonly kind: 'singleton'; readonly units: readonly [Unit, Unit] }
  | { readonly kind: 'substituted'; readonly wire: Option }
  | { readonly kind: 'one-import'; readonly wires: readonly [Option, Option] };
