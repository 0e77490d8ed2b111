package indent_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

func open(name, text string) lang.Document {
	return lang.Of(analysis.AnalyzeText(name, text, analysis.Options{}))
}

// typed returns what an editor holds after a program is typed into it line by line. On Enter the editor keeps the
// indentation, and then asks for edits, as it does after a ";".
func typed(name, program string) (text string) {
	format := func() {
		text = source.Apply(text, open(name, text).FormatOnType(len(text), lang.Style{}))
	}
	for line := range strings.Lines(program) {
		text += strings.TrimSuffix(line, "\n")
		if strings.HasSuffix(text, ";") {
			format()
		}
		last := text[strings.LastIndex(text, "\n")+1:]
		kept := last[:len(last)-len(strings.TrimLeft(last, " "))]
		text += "\n" + kept
		format()
	}
	return text
}

func check(t *testing.T, name, program, want string) {
	t.Helper()
	if got := typed(name, program); got != want {
		t.Errorf("%s: typing gives\n%s\nwant\n%s", name, got, want)
	}
}

// withUnit returns a program of four spaces to a level with another unit.
func withUnit(program, unit string) (text string) {
	for line := range strings.Lines(program) {
		code := strings.TrimLeft(line, " ")
		width := len(line) - len(code)
		text += strings.Repeat(unit, width/4) + line[:width%4] + code
	}
	return text
}

func TestExamplesComeOutAsTyped(t *testing.T) {
	for _, pattern := range []string{"*.e", "*.p", "*.mpas"} {
		names, _ := filepath.Glob(filepath.Join("../../../examples", pattern))
		if len(names) == 0 {
			t.Fatalf("no example is %s", pattern)
		}
		for _, name := range names {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			program := strings.ReplaceAll(string(data), "\r", "")
			check(t, name, withUnit(program, ""), program)
			for _, unit := range []string{"  ", "   ", "    "} {
				check(t, name, withUnit(program, unit), withUnit(program, unit))
			}
		}
	}
}

func TestRandomProgramsComeOutAsTyped(t *testing.T) {
	for seed := range uint64(12) {
		text := progen.Program(seed).Text
		program := source.Apply(text, open("a.e", text).Format(source.Span{End: len(text)}, lang.Style{}))
		check(t, "a.e", program, program)
	}
}

func TestANameThatStartsLikeEndGoesBackIn(t *testing.T) {
	const start = "program p;\nvar endeble: integer;\nbegin\n"
	text := start + "endeble := 1;"
	got := source.Apply(text, open("a.mpas", text).FormatOnType(len(text), lang.Style{}))
	if want := start + "    endeble := 1;"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
