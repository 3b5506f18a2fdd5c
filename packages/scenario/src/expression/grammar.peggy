// From the loosest binding to the tightest. No rule reads its input twice, so time is linear.
{{
  const call = (name, ...args) => ({ kind: "call", name, args });
  const literal = (value) => ({ kind: "literal", value });
  const signed = (sign, operand) =>
    typeof operand.value === "number"
      ? literal(sign === "-" ? 0 - operand.value : operand.value)
      : call(sign, literal(0), operand);
  const leftToRight = (head, tail) => tail.reduce((left, [op, right]) => call(op, left, right), head);
}}

Expression = _ @Or _

Or = head:And tail:(_ @$"or" End _ @And)* { return leftToRight(head, tail); }
And = head:Not tail:(_ @$"and" End _ @Not)* { return leftToRight(head, tail); }
Not = "not" End _ operand:Not { return call("not", operand); } / Comparison

Comparison = left:Sum test:(_ @Test)? { return test ? test(left) : left; }
Test
  = op:("==" / "!=" / "<=" / ">=" / "<" / ">") _ right:Sum { return (left) => call(op, left, right); }
  / not:("not" End _)? "in" End _ "[" _ items:List _ "]" {
      return (left) => (not ? call("not", call("in", left, ...items)) : call("in", left, ...items));
    }

Sum = head:Product tail:(_ @[+-] _ @Product)* { return leftToRight(head, tail); }
Product = head:Signed tail:(_ @[*/%] _ @Signed)* { return leftToRight(head, tail); }
Signed = sign:[+-] _ operand:Signed { return signed(sign, operand); } / Power
Power = base:Value power:(_ "^" _ @Signed)? { return power ? call("^", base, power) : base; }

Value
  = "(" _ @Or _ ")"
  / value:(Number / Text / Truth) { return literal(value); }
  / "`" name:("``" { return "`"; } / [^`])+ "`" { return { kind: "name", name: name.join(""), quoted: true }; }
  / name:Word args:(_ "(" _ @List _ ")")? { return args ? call(name, ...args) : { kind: "name", name, quoted: false }; }

List = Or|.., _ "," _|
Number = ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [+-]? [0-9]+)? End { return Number(text()); }
Text
  = '"' chars:("\\" @["\\] / [^"])* '"' { return chars.join(""); }
  / "'" chars:("\\" @['\\] / [^'])* "'" { return chars.join(""); }
Truth = ("true" / "false") End { return text() === "true"; }
Word = !(("and" / "or" / "not" / "in") End) @$([\p{L}_] Letter*)

Letter = [\p{L}\p{M}\p{N}_]
End = !Letter
_ = [ \t\r\n\u00a0]*
