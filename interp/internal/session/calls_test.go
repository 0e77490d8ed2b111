package session_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// debugPlus is debug for a text that may have subprograms and lists.
func debugPlus(t testing.TB, text string) *subject {
	t.Helper()
	s := start(t, compile(t, text, "es2017+"), run.Env{History: run.MaxHistory})
	s.move(run.Entry, run.Arrived)
	return s
}

// runTo goes on to a line, and leaves no breakpoint.
func (s *subject) runTo(line int, condition string) {
	s.t.Helper()
	s.breakAt(run.Breakpoint{Site: s.line(line), Condition: condition})
	s.move(run.Continue, run.Hit)
	s.breakAt()
}

// stack returns a page of frames with their lines, as "f(1):2 < main program:5".
func (s *subject) stack(start, count int) string {
	var names []string
	frames, _ := s.Frames(start, count)
	for _, f := range frames {
		names = append(names, fmt.Sprint(f.Name.EN, ":", s.program.Document().Source().Line(f.Start)+1))
	}
	return strings.Join(names, " < ")
}

// returned gives the call that has just returned and its value, as "f(x - 1) → 2".
func (s *subject) returned() string {
	v, ok := s.Returned()
	if !ok {
		return ""
	}
	return v.Name + " → " + v.Value
}

// value returns that of an expression in a call, or else the error.
func (s *subject) value(depth int, text string) string {
	v, err := s.In(depth).Evaluate(text)
	if err != nil {
		return diag.Localize(err, diag.English)
	}
	return v.Value
}

func (s *subject) watch(depth int, place string) run.Breakpoint {
	s.t.Helper()
	b, err := s.In(depth).Watch(place)
	if err != nil {
		s.t.Fatal(err)
	}
	return b
}

// changes makes a motion until no watched variable changes, and returns what it was told.
func (s *subject) changes(motion run.Motion) string {
	var details []string
	for stop := s.resume(motion); stop.Reason == run.Changed; stop = s.resume(motion) {
		details = append(details, stop.Detail.EN)
	}
	return strings.Join(details, "\n")
}

func refused(t testing.TB, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(diag.Localize(err, diag.English), want) {
		t.Fatalf("got the error %v, want one with %q", err, want)
	}
}

const fibonacci = `funcion fib(n)
  si (n < 2) entonces
    devolver n;
  fin_si;
  devolver fib(n - 1) + fib(n - 2);
fin_funcion;
a := 4;
b := fib(a) + 1;
c := b;
`

const swapping = `procedimiento cambiar(ref a, ref b)
  aux := a;
  a := b;
  b := aux;
fin_procedimiento;
procedimiento extremos(ref w)
  cambiar(w[1], w[3]);
fin_procedimiento;
v := [1, 2, 3];
extremos(v);
x := 0;
`

func TestEachFrameHasItsVariables(t *testing.T) {
	s := debugPlus(t, fibonacci)
	s.runTo(3, "")
	equal(t, "stack", s.stack(0, 0), "fib(1):3 < fib(2):5 < fib(3):5 < fib(4):5 < main program:8")
	equal(t, "a page", s.stack(3, 5), "fib(4):5 < main program:8")
	equal(t, "past the end", s.stack(9, 5), "")
	equal(t, "n", s.value(4, "n")+s.value(2, "n")+s.value(1, "n")+s.value(0, "a"), "1344")
	equal(t, "a call in a watch", s.value(1, "fib(n + 6)"), "55")
	_, err := s.In(0).Evaluate("n")
	refused(t, err, "`n`")
	if _, err := s.In(1).Set("n", "n + 4"); err != nil {
		t.Fatal(err)
	}
	s.runTo(9, "")
	equal(t, "fib(3) + fib(6) + 1", s.state(), "9: a=4 b=11")
}

func TestStepsOverIntoAndOut(t *testing.T) {
	s := debugPlus(t, fibonacci)
	s.moves(run.StepOver, run.Arrived, "8: a=4", "9: a=4 b=4")
	s.moves(run.Undo, run.Arrived, "8: a=4")
	s.moves(run.StepInto, run.Arrived, "2: n=4", "5: n=4", "2: n=3")
	s.moves(run.StepOut, run.Arrived, "5: n=4")
	equal(t, "returned", s.returned(), "fib → 2")
	equal(t, "place", s.program.Document().Source().Slice(s.Where()), "fib(n - 1)")
	s.moves(run.StepOver, run.Arrived, "8: a=4") // over the second call, and out
	equal(t, "returned", s.returned(), "fib → 3")
	s.moves(run.StepOver, run.Arrived, "9: a=4 b=4")
	equal(t, "returned", s.returned(), "")
	s.moves(run.Undo, run.Arrived, "8: a=4", "5: n=4")
	equal(t, "returned, again", s.returned(), "fib → 2")
	s.moves(run.Undo, run.Arrived, "2: n=3", "5: n=4", "2: n=4", "8: a=4", "7:")
}

func TestUndoWithNoStepToUndo(t *testing.T) {
	s := debugPlus(t, fibonacci)
	s.runTo(9, "")
	s.moves(run.Undo, run.Arrived, "8: a=4")
	s.runTo(2, "n = 0") // the second call of its statement
	s.moves(run.Undo, run.Arrived, "5: n=2", "2: n=2", "5: n=3")
	s.runTo(9, "")
	s.moves(run.StepBack, run.Arrived, "3: n=0")
}

func TestLeavingAProcedure(t *testing.T) {
	s := debugPlus(t, swapping)
	s.runTo(4, "")
	equal(t, "in every frame", s.value(2, "a")+s.value(1, "w")+s.value(0, "v"), "3[3, 2, 3][3, 2, 3]")
	s.moves(run.StepOut, run.Arrived, "8: w=[3, 2, 1]")
	s.moves(run.StepOver, run.Arrived, "11: v=[3, 2, 1]")
	s.moves(run.Undo, run.Arrived, "8: w=[3, 2, 1]", "4: a=3 b=3 aux=1")
	if _, err := s.In(0).Set("v[1 + 0]", "9"); err != nil {
		t.Fatal(err)
	}
	equal(t, "a change reaches the deeper calls", s.state(), "4: a=9 b=3 aux=1")
	_, err := s.In(0).Set("[1][1]", "9")
	refused(t, err, "neither a variable")
}

func TestStepOutOfALoopPassesItsCalls(t *testing.T) {
	s := debugPlus(t, "funcion f(x)\n devolver x;\nfin_funcion;\npara i desde 1 hasta 3 hacer\n y := f(i);\nfin_para;\nz := 1;")
	s.runTo(5, "")
	s.moves(run.StepOut, run.Arrived, "7: i=4 y=3")
}

func TestAnInterruptedStepOverGoesOn(t *testing.T) {
	s := debugPlus(t, fibonacci)
	s.runTo(8, "")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	equal(t, "reason", s.Resume(cancelled, run.StepOver).Reason, run.Interrupted)
	equal(t, "depth", s.Depth(), 1)
	s.moves(run.Again, run.Arrived, "9: a=4 b=4")
	s.moves(run.Undo, run.Arrived, "8: a=4")
}

func TestAHeaderStopsOnceForEachCall(t *testing.T) {
	for first, loop := range map[int]string{
		2: "mientras (n < 9) hacer\n n := n + 1;\nfin_mientras;",
		3: "repetir\n n := n + 1;\nhasta (n >= 9);",
	} {
		s := debugPlus(t, "procedimiento p(n)\n"+loop+"\nfin_procedimiento;\npara i desde 1 hasta 6 hacer p(i); fin_para;")
		at := func(n int) string { return fmt.Sprint(first, ": n=", n) }
		s.breakAt(run.Breakpoint{Site: s.line(1), Condition: "n > 1", Hits: "% 2"})
		s.moves(run.Continue, run.Hit, at(3))
		s.set("n", "4")
		s.moves(run.Continue, run.Hit, at(5))
		s.move(run.Continue, run.Exited)
		s.moves(run.ContinueBack, run.Hit, at(5), at(4))
		s.move(run.ContinueBack, run.AtStart)
	}
}

func TestAConditionHasItsSubprogramsScope(t *testing.T) {
	s := debugPlus(t, fibonacci)
	errs := s.SetBreakpoints([]run.Breakpoint{{Site: s.line(5), Condition: "a > 1"}, {Site: s.line(9), Condition: "n > 1"}})
	refused(t, errs[0], "`a`")
	refused(t, errs[1], "`n`")
	s.runTo(5, "fib(n) = 2")
	equal(t, "state", s.state(), "5: n=3")
}

func TestGotoStaysInItsSubprogram(t *testing.T) {
	s := debugPlus(t, fibonacci)
	refused(t, s.Goto(s.line(3)), "into `fib`")
	s.runTo(2, "")
	refused(t, s.Goto(s.line(9)), "out of `fib`")
	equal(t, "error", s.Goto(s.line(3)), nil)
	s.move(run.StepOut, run.Arrived)
	equal(t, "returned", s.returned(), "fib → 4")
}

func TestAWatchFollowsAnElementThroughRef(t *testing.T) {
	s := debugPlus(t, swapping)
	s.runTo(10, "")
	s.breakAt(s.watch(0, "v[1 + 2]"))
	const change = "`v[3]` changes from 3 to 1 on line 4."
	equal(t, "forward", s.changes(run.Continue), change)
	equal(t, "back", s.changes(run.ContinueBack), "`v[3]` changes from 3 to 1 on line 4.\n`v[3]` gets the value 3 on line 9.")
}

func TestAWatchBelongsToOneCall(t *testing.T) {
	s := debugPlus(t, `funcion f(n)
  r := 0;
  si (n > 0) entonces r := f(n - 1) + 1; fin_si;
  devolver r;
fin_funcion;
x := f(3) + f(3);`)
	s.runTo(2, "n = 1")
	b := s.watch(2, "r")
	b.Condition = "n = 2"
	s.breakAt(b)
	equal(t, "forward", s.changes(run.Continue), "`r` changes from 0 to 2 on line 3.")
	equal(t, "back", s.changes(run.ContinueBack), "`r` changes from 0 to 2 on line 3.\n`r` gets the value 0 on line 2.")
	b.ID++
	refused(t, s.SetBreakpoints([]run.Breakpoint{b})[0], "not in progress")
}

const meddlers = `funcion sacar(ref v)
  x := v[1]; quitar(v, 1); escribir('sale ', x);
  devolver x;
fin_funcion;
funcion eterna()
  mientras (1 < 2) hacer fin_mientras;
  devolver 1;
fin_funcion;
procedimiento saludar() escribir('hola'); fin_procedimiento;
v := [7, 8];
y := 0;
y := 1;
funcion pedir() leer(x); devolver x; fin_funcion;
`

func TestCallsInAWatchAndInTheConsole(t *testing.T) {
	s := debugPlus(t, meddlers)
	s.runTo(11, "")
	equal(t, "a watch", s.value(0, "sacar(v)")+" "+s.state(), "7 11: v=[7, 8]")
	for _, line := range [][2]string{
		{"longitud(v)", "2"}, {"longitud(v);", "2"}, {"saludar()", "hola"}, {"sacar(v)", "sale 7\n7"}, {"agregar(v, 1)", ""},
	} {
		v, _, err := s.Execute(t.Context(), line[0])
		equal(t, line[0], fmt.Sprint(v.Value, err), line[1]+"<nil>")
	}
	equal(t, "state", s.state()+s.out.String(), "11: v=[8, 1]")
	_, err := s.Evaluate("pedir()")
	refused(t, err, "reads input")
	_, err = s.Evaluate("eterna()")
	refused(t, err, "did not end")
	s.breakAt(run.Breakpoint{Site: s.line(12), Condition: "eterna() = 2"})
	refused(t, s.move(run.Continue, run.Hit).Detail, "did not end")
	equal(t, "state", s.stack(0, 0), "main program:12")
}

func TestEndlessRecursionCanBeSteppedBackFrom(t *testing.T) {
	s := debugPlus(t, "funcion f(n)\n  devolver f(n + 1);\nfin_funcion;\nx := f(1);")
	refused(t, s.move(run.Continue, run.Failed).Fault, "base case")
	_, total := s.Frames(0, 1)
	equal(t, "frames", total, 100_001)
	equal(t, "top", s.stack(0, 2), "f(100000):2 < f(99999):2")
	equal(t, "bottom", s.stack(99_999, 20), "f(1):2 < main program:4")
	equal(t, "deep down", s.value(7, "n"), "7")
	s.moves(run.Undo, run.Arrived, "2: n=100000", "2: n=99999")
	s.moves(run.ContinueBack, run.AtStart, "4:")
}

func TestListsThatGrowForEverCanBeSteppedBackFrom(t *testing.T) {
	for _, growth := range []string{"v := v || v;", "v := [v];", "agregar(v, v);", "v := lista(1e12, 0);"} {
		program := compile(t, "v := [1]; n := 0;\nmientras (1 < 2) hacer\n  n := n + 1;\n  "+growth+"\nfin_mientras;", "es2017+")
		s := start(t, program, run.Env{History: 4 << 20, MaxData: 8 << 20})
		s.move(run.Continue, run.Failed)
		failed := s.state()
		s.moves(run.Undo, run.Arrived, failed)
		s.move(run.Undo, run.Arrived)
		equal(t, "line", s.stack(0, 0), "n := n + 1;:3 < mientras (1 < 2):2")
		s.moves(run.Continue, run.Failed, failed)
	}
}

func TestALongListInTheNameOfACall(t *testing.T) {
	s := debugPlus(t, "procedimiento p(v, m, n)\nfin_procedimiento;\np(lista(99, 1000), lista(2, lista(99, 0)), 7);")
	s.move(run.StepInto, run.Arrived)
	equal(t, "stack", s.stack(0, 1), "p([1000, 1000, 1000, 1000, 1000, …], [[…], […]], 7):2")
}

// The history has room for a few copies of the list, and each step back makes more.
func TestGoingBackWhileALongListChanges(t *testing.T) {
	const text = `procedimiento sumar(ref v, k)
  para i desde 1 hasta 300 hacer v[i] := v[i] + k; fin_para;
fin_procedimiento;
v := lista(40000, 0);
para k desde 1 hasta 40 hacer
  sumar(v, k);
fin_para;
x := 0;`
	s := start(t, compile(t, text, "es2017+"), run.Env{History: 2 << 20})
	s.runTo(8, "")
	last, _ := s.Evaluate("v")
	for k := 40; k >= 1; k-- {
		s.move(run.Undo, run.Arrived)
		s.move(run.Undo, run.Arrived)
		equal(t, "state", s.value(0, "[k, v[1], v[300]]"), fmt.Sprintf("[%d, %[2]d, %[2]d]", k, k*(k-1)/2))
	}
	equal(t, "what was shown before", last.Items.At(0).Value, "820")
	equal(t, "what was lost", s.move(run.ContinueBack, run.AtStart).Detail.EN, "")
}

// Each change that such a watch sees copies the list, so going back cannot look at them all.
func TestGoingBackToTheLastChangeOfALongList(t *testing.T) {
	s := debugPlus(t, `v := lista(100000, 0);
para i desde 1 hasta 30000 hacer v[i] := i; fin_para;
para j desde 1 hasta 20000 hacer x := j; fin_para;
x := 0;`)
	s.runTo(4, "")
	s.breakAt(s.watch(0, "v"))
	for _, want := range []string{"[30000, 0]", "[29999, 0]"} {
		equal(t, "why", s.move(run.ContinueBack, run.Changed).Detail.EN, "`v` changes on line 2.")
		equal(t, "state", s.value(0, "[i, v[i]]"), want)
	}
}

func TestLookingAtACallerChangesNothing(t *testing.T) {
	for _, first := range []string{"1", "[1]", "'a'"} {
		s := debugPlus(t, "procedimiento p(ref a, ref b)\n a := 2;\n b := a;\nfin_procedimiento;\nv := ["+first+"];\np(v[1], v[1]);")
		s.runTo(3, "")
		equal(t, "the last one wins", s.value(0, "v"), "["+first+"]")
		equal(t, "each has its own", s.stack(0, 1)+" "+s.state(), "p(2, "+first+"):3 3: a=2 b="+first)
		if _, err := s.In(0).Set("v[1]", "5"); err != nil {
			t.Fatal(err)
		}
		equal(t, "a change reaches both", s.state(), "3: a=5 b=5")
	}
}

func TestCallsCountAsSteps(t *testing.T) {
	program := compile(t, fibonacci, "es2017+")
	start(t, program, run.Env{MaxSteps: 18}).move(run.Continue, run.Exited) // nine calls
	refused(t, start(t, program, run.Env{MaxSteps: 17}).move(run.Continue, run.Failed).Fault, "a recursion")
}
