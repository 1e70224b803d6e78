// Calls on the module of Every.java.txt. A line with a comment at its end has to get an error that says so much.
import { byId, ends, home, maps, others, times, bySlug, named, type OthersValues } from "./links.js";

const toss = Math.random() < 0.5;
const anything: any = { x: 1 };
const item = { x: 1 };
const row = { x: 1, title: "Tea" };
const paging = { page: 2, total: 9 };
const votes = { a: 1, maybe: 2 };
class Item { #seen = false; get x() { return 1; } }
class Row { x = 1; title = "Tea"; }
interface Shaped { readonly x: bigint }

// What is right
byId(item), byId({ ...item }), byId(anything), byId(new Item()), byId(Object.freeze(item)), byId({ x: 1n } as Shaped);
[item].map(byId), [anything].map(byId), Promise.resolve(item).then(byId);
home(), home({}), others(), others({}), others(toss ? undefined : { at: "a" }), others({ paging: {} as any });
others(toss ? { at: "a" } : { paging: null }), others({ ...(toss && { paging: { page: 2 } }), others: [["a"], ["b", "c"]] });
maps({ a: { some: "key" }, b: { 1: ["+1"] }, d: {} as Record<string, boolean>, e: { a: 1 } });
ends({ n: { 1: 1, "2": 2 } }), ends({ n: { [item.x]: 1 } });
((values: OthersValues) => others(values))({});
((values: Parameters<typeof byId>[0]) => byId(values))(item);
(<S extends string>(x: S) => bySlug({ x }))("tea");
((values: Parameters<typeof times>[0]) => times({ ...values, e: new Date() }));

// A further property that TypeScript cannot see
byId(row as { x: number }), home(row as {});

// One that it can see
byId({ x: 1, title: "Tea" }); // 'title' does not exist
byId(row); // NoSuchProperty<"title">
byId({ ...row }); // NoSuchProperty<"title">
byId(new Row()); // NoSuchProperty<"title">
byId(item as { x: number; title?: string }); // NoSuchProperty<"title">
byId(row as Shaped | typeof row); // NoSuchProperty<"title">
[row].map(byId); // NoSuchProperty<"title">
others({ paging }); // NoSuchProperty<"paging.total">
others({ paging: toss ? paging : null }); // NoSuchProperty<"paging.total">
others({ paging: { pgae: 2 } }); // 'pgae' does not exist
others({ paging: {} as Record<string, number> }); // NoSuchProperty<
maps({ e: votes }); // NoSuchProperty<"e.maybe">
ends({ n: votes }); // NoSuchProperty<"n.a" | "n.maybe">
named(function tea() {}); // NoSuchProperty<"prototype">
home(row); // Record<string, never>
[row].map(home); // Record<string, never>
<R extends { x: number }>(wider: R) => byId(wider); // Exact<R, ByIdValues>
