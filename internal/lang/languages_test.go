package lang

import "testing"

func TestByFile(t *testing.T) {
	for name, want := range map[string]*Language{
		"a.e": IPE, "A.P": IPE, "dir.e/orden.MPAS": MiniPascal, "a.fi": InternalForm, "a.pila": StackCode, "a.pref": Prefix,
		"forma_interna.txt": InternalForm, `C:\Prácticas\Forma_Interna.txt`: InternalForm, "/x/forma_interna.txt": InternalForm,
		"mi_forma_interna.txt": nil, `a.pila\b`: nil, "pila": nil, "": nil,
	} {
		if got := ByFile(name); got != want {
			t.Errorf("%q is in %v, want %v", name, got, want)
		}
	}
}
