package scheme_test

import (
	"fmt"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/source"
)

func TestLexemes(t *testing.T) {
	for text, want := range map[string]string{
		"#lang eopl\n#!/bin/x y\n#!r6rs": "other:#lang eopl comment:#!/bin/x y other:#!r6rs",
		`(a"b"c'd,@e)`:                   `open:( symbol:a string:"b" symbol:c quote:' symbol:d quote:,@ symbol:e close:)`,
		`#| a #| " |# |#x;y`:             `comment:#| a #| " |# |# symbol:x comment:;y`,
		`#; #;a (b #;c) d`:               `comment:#; #;a (b #;c) symbol:d`,
		`#\(#\;#\"#\λ#\u41`:              `character:#\( character:#\; character:#\" character:#\λ character:#\u41`,
		`#\Space#\101#\a1`:               `character:#\Space character:#\101 character:#\a number:1`,
		`|a ) b|c a\ b #%app`:            `symbol:|a ) b|c symbol:a\ b symbol:#%app`,
		`#rx"(\d" #px#"\"" #"(" #:k #t`:  `other:#rx"(\d" other:#px#"\"" other:#"(" other:#:k other:#t`,
		"#<<END\n(\" END\nEND\nx":        "string:#<<END\n(\" END\nEND symbol:x",
		"#hash([a . 1])#2{}":             "open:#hash( open:[ symbol:a other:. number:1 close:] close:) open:#2{ close:}",
		"#'a#,b #`#,@c":                  "quote:#' symbol:a# quote:, symbol:b quote:#` quote:#,@ symbol:c",
		"a\u00A0-1/2\uFEFF1+ #xF ...":    "symbol:a number:-1/2 symbol:1+ number:#xF symbol:...",
	} {
		read := scheme.Read(text)
		var got []string
		for x := range read.Lexemes() {
			got = append(got, x.Kind.String()+":"+text[x.Start:x.End])
		}
		if strings.Join(got, " ") != want || len(read.Faults) > 0 {
			t.Errorf("%q gives %q and %v, want %q", text, got, read.Faults, want)
		}
	}
}

func outline(text *scheme.Text) string {
	var out strings.Builder
	for n := range text.Nodes() {
		fmt.Fprintf(&out, "%d%s ", n.Depth, n.Label)
	}
	return out.String()
}

func TestNodes(t *testing.T) {
	const want = "0list 1symbol 1quote 2list 3number 1string 0character "
	if got := outline(scheme.Read(`(a '#;b [1] "c" #;(d)) #\e`)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestValues(t *testing.T) {
	for text, want := range map[string]string{
		`"\a\t\e\"\\\'"`: "\a\t\x1b\"\\'", `"\101\x41\u41\U1F600\uD83D\uDE00"`: "AAA😀😀", "\"a\\\r\nb\"": "ab",
		"#<<E\na\\n\nb\nE": "a\\n\nb", `#\newline`: "\n", `#\nul`: "\x00", "#\\\x00": "\x00", `#\u3bb`: "λ", `#\u`: "u",
	} {
		got := "nothing"
		for d := range scheme.Read(text).Data() {
			got = d.Chars()
		}
		if got != want {
			t.Errorf("%s is %q, want %q", text, got, want)
		}
	}
}

const grammar = `(define lexical
  '((space (whitespace) skip)
    (name (letter (arbno letter)) symbol)))

(define test "let x = 1
  in x")

(define grammar
  '((program (expression) a-program)
    (expression
      ("let" name "=" expression ";" "(" expression ")")
      let-exp)
    (expression (name) var-exp)))

(define parse (sllgen:make-string-parser lexical grammar))
`

// Each slip gives one fault, on its line, whose fix undoes it. The text is read as if that were made.
func TestSlips(t *testing.T) {
	inModule := "(module m eopl\n  " + strings.ReplaceAll(grammar, "\n", "\n  ") + ")"
	flat := regexp.MustCompile(`(?m)^ +`).ReplaceAllString(grammar, "")
	for _, whole := range []string{grammar, inModule, strings.ReplaceAll(grammar, "\n", "\r\n"), flat} {
		for _, slip := range [][2]string{
			{"skip)", "skip"}, {"symbol)))", "symbol))"}, {"a-program)", "a-program"}, {`")")`, `")"`},
			{"var-exp)))", "var-exp))"}, {"skip)", "skip))"}, {"a-program)", "a-program))"}, {`")")`, `")"))`},
			{"symbol)))", "symbol))))"}, {"(name)", "(name]"},
			{`"let" `, `"let `}, {`"let" `, `let" `}, {`"="`, `"=`}, {`";"`, `;"`}, {`";"`, `";`}, {`"("`, `"(`},
		} {
			text := strings.Replace(whole, slip[0], slip[1], 1)
			read := scheme.Read(text)
			if len(read.Faults) != 1 || len(read.Faults[0].Fixes) != 1 {
				t.Errorf("%q gives %v", slip, read.Faults)
				continue
			}
			if mended := source.Apply(text, read.Faults[0].Fixes[0].Edits); mended != whole {
				t.Errorf("%q is mended to\n%s", slip, mended)
			}
			if outline(read) != outline(scheme.Read(whole)) {
				t.Errorf("%q is not read as if it were mended", slip)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"(a #| b": "E802 #|", "(a |b)": "E802 |b)", "#<<E\na": "E802 #<<E", `#\spade`: `E802 #\spade`, `#\`: `E802 #\`,
		`"a\d"`: `E802 \d`, `"\uD800"`: `E802 \uD800`, "(a ')": "E802 '", "#;": "E802 #;",
		"a)": "E801 )", "#;'((a (b ;)\n) c)) (": "E801 (", "#;(a": "E801 (",
		`"`: `E802 "`, `#rx"a`: `E802 #rx"a`, strings.Repeat("'", 2000): "E003 '",
	} {
		faults := scheme.Read(text).Faults
		if len(faults) != 1 || faults[0].Code+" "+text[faults[0].Start:faults[0].End] != want {
			t.Errorf("%.20q gives %v, want %s", text, faults, want)
		}
	}
}

func TestMemoryIsAFewBytesForEachOfTheText(t *testing.T) {
	for _, piece := range []string{"(", "'a"} {
		text := strings.Repeat(piece, 1<<20/len(piece))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		scheme.Read(text)
		runtime.ReadMemStats(&after)
		if each := (after.TotalAlloc - before.TotalAlloc) >> 20; each > 20 {
			t.Errorf("%q takes %d bytes for each", piece, each)
		}
	}
}
