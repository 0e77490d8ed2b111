package diag_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"example.com/ipe/internal/diag"
)

// A wording is a text in both languages, as the module's source gives it.
type wording struct {
	place, es, en  string
	code, severity string // of a message
}

// literal returns the value of a string literal, or of a sum of them.
func literal(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		s, err := strconv.Unquote(e.Value)
		return s, err == nil
	case *ast.BinaryExpr:
		x, okX := literal(e.X)
		y, okY := literal(e.Y)
		return x + y, okX && okY
	}
	return "", false
}

// wordingOf reads a call of message, of T, or of a shell's say.
func wordingOf(call *ast.CallExpr) (w wording, ok bool) {
	args := call.Args
	switch name := types.ExprString(call.Fun); {
	case name == "message" && len(args) == 4:
		w.code, _ = literal(args[0])
		w.severity, args = types.ExprString(args[1]), args[2:]
	case len(args) < 2 || name != "T" && name != "diag.T" && !strings.HasSuffix(name, ".say"):
		return w, false
	}
	es, okES := literal(args[0])
	en, okEN := literal(args[1])
	w.es, w.en = es, en
	return w, okES && okEN || w.code != ""
}

var wordings = sync.OnceValues(func() (all []wording, err error) {
	const root = "../.."
	files := token.NewFileSet()
	err = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && path != root && (entry.Name()[0] == '.' || entry.Name() == "node_modules" || entry.Name() == "testdata"):
			return fs.SkipDir
		case !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for n := range ast.Preorder(file) {
			if call, ok := n.(*ast.CallExpr); ok {
				if w, ok := wordingOf(call); ok {
					w.place = files.Position(call.Pos()).String()
					all = append(all, w)
				}
			}
		}
		return nil
	})
	return all, err
})

func allWordings(t *testing.T) []wording {
	all, err := wordings()
	if err != nil || len(all) == 0 {
		t.Fatalf("found %d texts: %v", len(all), err)
	}
	return all
}

func TestEachCodeHasOneExplanation(t *testing.T) {
	used := map[string]bool{}
	for _, w := range allWordings(t) {
		if w.code == "" {
			continue
		}
		used[w.code] = true
		if e, ok := diag.Explain(w.code); !ok {
			t.Errorf("%s: %s has no explanation in internal/diag/explanations", w.place, w.code)
		} else if !strings.EqualFold(e.Severity().String(), w.severity) {
			t.Errorf("%s: the letter of %s does not stand for %s", w.place, w.code, w.severity)
		}
	}
	for _, e := range diag.Explanations() {
		if !used[e.Code] {
			t.Errorf("%s is explained twice, or no message has it", e.Code)
		}
		delete(used, e.Code)
	}
}

func TestBothLanguagesHaveTheSamePlaceholders(t *testing.T) {
	pattern := regexp.MustCompile(`\{\d\}`)
	placeholders := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(pattern.FindAllString(text, -1))))
	}
	for _, w := range allWordings(t) {
		if es, en := placeholders(w.es), placeholders(w.en); !slices.Equal(es, en) || (w.es == "") != (w.en == "") {
			t.Errorf("%s: the Spanish %q has %v, and the English %q has %v", w.place, w.es, es, w.en, en)
		}
	}
}
