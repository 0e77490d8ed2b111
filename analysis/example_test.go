package analysis_test

import (
	"fmt"
	"strings"

	"example.com/ipe/analysis"
)

func Example() {
	file := analysis.Analyze("suma.e", []byte("a = 1;\nescribir(a + b);\n"), analysis.Options{Lang: "en"})
	for _, d := range file.Diagnostics() {
		fmt.Printf("%d:%d %s %s\n", d.Line, d.Column, d.Code, d.Message)
	}
	fixed, _ := file.Fix()
	fmt.Print(fixed)
	// Output:
	// 1:3 E207 `=` compares two values. To give a variable a value, write `:=`.
	// 2:14 E301 `b` has no value. Give it one first, with `b := …` or by reading it.
	// a := 1;
	// escribir(a + b);
}

func ExampleFile_Complete() {
	file := analysis.AnalyzeText("a.e", "leer(n);\nsi (n > 0) ", analysis.Options{Lang: "en"})
	fmt.Println(file.Complete(2, 12)[0])
	fmt.Println(strings.Contains(file.Hover(2, 5), "number"))
	// Output:
	// entonces
	// true
}
