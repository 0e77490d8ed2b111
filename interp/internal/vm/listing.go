package vm

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/value"
)

// forms gives each opcode's mnemonic and operands: the registers a, b and c, "@" for
// the target, "f" for the function with its arguments, "e" for the error, "i" and "s" for the start and step of a FOR,
// "k" for a call, "l" for a list, "p" for a place, and "r" for a result if there is one.
var forms = [...][2]string{
	opHalt: {"HALT", ""}, opMove: {"MOVE", "ab"},
	opAdd: {"ADD", "abc"}, opSub: {"SUB", "abc"}, opMul: {"MUL", "abc"}, opQuo: {"QUO", "abc"},
	opDiv: {"DIV", "abc"}, opMod: {"MOD", "abc"}, opPow: {"POW", "abc"}, opConcat: {"CONCAT", "abc"},
	opNeg: {"NEG", "ab"}, opPos: {"NUMBER", "ab"}, opFactorial: {"FACT", "ab"},
	opCall: {"CALL", "af"}, opSqrt: {"CALL", "af"}, opAbs: {"CALL", "af"}, opTrunc: {"CALL", "af"},
	opJump: {"JUMP", "@"}, opLess: {"JLT", "ab@"}, opLessEqual: {"JLE", "ab@"}, opGreater: {"JGT", "ab@"},
	opGreaterEqual: {"JGE", "ab@"}, opEqual: {"JEQ", "ab@"}, opNotEqual: {"JNE", "ab@"},
	opTrue: {"JTRUE", "a@"}, opFalse: {"JFALSE", "a@"}, opForPrep: {"FORPREP", "aibs@"}, opForLoop: {"FORLOOP", "abs@"},
	opSameType: {"SAMETYPE", "ab"}, opWritable: {"WRITABLE", "a"}, opFail: {"FAIL", "e"},
	opRead: {"READ", "a"}, opReadString: {"READSTR", "a"}, opWrite: {"WRITE", "a"},
	opList: {"LIST", "al"}, opIndex: {"INDEX", "abc"}, opLength: {"LENGTH", "ab"}, opStore: {"STORE", "pc"},
	opBuiltin: {"CALL", "ak"}, opChange: {"CALL", "k"}, opEnter: {"ENTER", "ak"}, opReturn: {"RETURN", "r"},
	opClear: {"CLEAR", ""}, opPlace: {"PLACE", "ab"}, opStyle: {"STYLE", "a"},
}

// A lister shows a program's instructions.
type lister struct {
	*Program
	names func() []string // by register
}

func newLister(p *Program) lister { return lister{p, sync.OnceValue(p.registerNames)} }

func (p *Program) registerNames() []string {
	l, rules := p.layout, &p.main.tree.Dialect.Rules
	names, temps := make([]string, len(l.initial)), 0
	for s, reg := range l.strings {
		names[reg] = rules.Brief(value.Str(s))
	}
	for _, r := range append([]*routine{l.main}, l.routines...) {
		for _, v := range r.variables {
			names[v.reg] = v.Spelling
			if v.flag != 0 && !v.builtin {
				names[v.flag] = v.Spelling + ".const"
			}
		}
	}
	for reg, x := range l.initial {
		switch {
		case names[reg] != "":
		case l.roles[reg] == temporary:
			names[reg] = "$" + strconv.Itoa(temps)
			temps++
		case isLogical(x):
			names[reg] = rules.Word(math.Float64bits(x) == trueBits)
		default:
			names[reg] = rules.Literal(value.Num(x))
		}
	}
	return names
}

func (l lister) instruction(pc int) (string, source.Span) {
	in, names := l.main.code[pc], l.names()
	regs := map[rune]int32{'a': in.a, 'b': in.b, 'c': in.c, 's': in.b + 1, 'i': in.b + 2}
	var operands []string
	for _, field := range forms[in.op][1] {
		switch field {
		case '@':
			operands = append(operands, "@"+strconv.Itoa(int(in.c)))
		case 'e':
			operands = append(operands, l.main.faults[in.a].Code)
		case 'f':
			args := []string{names[in.b], names[in.c]}[:len(value.Functions[in.aux].Params)]
			operands = append(operands, l.main.tree.File.Slice(l.main.origins[pc].word.Range())+"("+strings.Join(args, ", ")+")")
		case 'k':
			c := l.layout.calls[in.b]
			operands = append(operands, l.main.tree.File.Slice(c.name.Range())+"("+l.arguments(c)+")")
		case 'l':
			operands = append(operands, "["+l.arguments(l.layout.calls[in.b])+"]")
		case 'p':
			operands = append(operands, l.place(l.layout.places[in.b]))
		case 'r':
			if in.aux == 1 {
				operands = append(operands, names[in.a])
			}
		default:
			operands = append(operands, names[regs[field]])
		}
	}
	return strings.TrimSpace(fmt.Sprintf("%-8s %s", forms[in.op][0], strings.Join(operands, ", "))), l.main.origins[pc].whole.Range()
}

func (l lister) arguments(c *call) string {
	args := make([]string, len(c.args))
	for i, arg := range c.args {
		args[i] = l.names()[arg.reg]
		if arg.place != nil {
			args[i] = "&" + l.place(arg.place)
		}
	}
	return strings.Join(args, ", ")
}

func (l lister) place(p *place) string {
	text := l.names()[p.root]
	for _, i := range p.indexes {
		text += "[" + l.names()[i.reg] + "]"
	}
	return text
}

// lines yields each instruction with its index, and before the first of a subprogram or a site, its line and text.
func (l lister) lines(yield func(string) bool) {
	file, sites, subprograms := l.main.tree.File, l.main.sites, l.main.subprograms
	comment := func(s source.Span) string {
		return fmt.Sprintf("; %d: %s", file.Line(s.Start)+1, diag.Excerpt(file.Slice(s)))
	}
	for pc := range l.main.code {
		if len(subprograms) > 0 && subprograms[0].From == pc {
			if !yield(comment(subprograms[0].Span)) {
				return
			}
			subprograms = subprograms[1:]
		}
		if len(sites) > 0 && sites[0].PC == pc {
			if !yield(comment(sites[0].Span)) {
				return
			}
			sites = sites[1:]
		}
		if text, _ := l.instruction(pc); !yield(fmt.Sprintf("%5d  %s", pc, text)) {
			return
		}
	}
}
