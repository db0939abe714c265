// The frames differ from engine to engine, so the test counts a run of them as one.
class ParseError extends Error {}
class NamedError extends Error { name = "NamedError"; }
class Failure extends TypeError {}
const frameless = message => Object.assign(new Error(message), { stack: `Error: ${message}` });

console.log(new Error("plain"));
console.log(new RangeError());
console.log(new Error("two\nlines"));
console.log(new ParseError("subclass"));
console.log(new Failure("subclass"));
console.log(new (class Oops extends Error {})("subclass"));
console.log(new (class FieldTypeError extends TypeError {})("subclass"));
console.log(Object.assign(new NamedError("named"), { stack: "NamedError: named\n    at f (a.js:1:1)" }));
console.log(Object.assign(new Error("with properties"), { code: "E", data: { a: 1 } }));
console.log(new Error("outer", { cause: frameless("inner") }));
console.log(new Error("outer", { cause: { a: 1 } }));
console.log(new AggregateError([frameless("one"), 2], "several"));
console.log({ nested: [new Error("deep")] });
console.log(frameless("alone"), [frameless("listed")]);
const own = frameless("own cause");
own.cause = own;
console.log(own);
