package compat

import (
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

var publicPackages = []string{"example.com/ipe/analysis", "example.com/ipe/interp"}

// goNames lists what the public packages export. An alias gets the members of the type that it stands for.
func goNames(t *testing.T) facts {
	f := facts{}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", exportData)
	for _, path := range publicPackages {
		pkg, err := compiled.Import(path)
		must(t, err)
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				f.addObject(pkg.Name()+"."+name, pkg.Scope().Lookup(name))
			}
		}
	}
	return f
}

func exportData(path string) (io.ReadCloser, error) {
	list := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path)
	list.Stderr = os.Stderr
	file, err := list.Output()
	if err != nil {
		return nil, err
	}
	return os.Open(strings.TrimSpace(string(file)))
}

func (f facts) addObject(name string, object types.Object) {
	switch o := object.(type) {
	case *types.Const:
		f.add("%s const %s = %s", name, spell(o.Type()), o.Val().ExactString())
	case *types.Var:
		f.add("%s var %s", name, spell(o.Type()))
	case *types.Func:
		f.add("%s %s", name, spell(o.Type()))
	case *types.TypeName:
		f.addType(name, o.Type())
		f.addMethods(name, "method", o.Type())
		f.addMethods(name, "pointer method", types.NewPointer(o.Type()))
	}
}

func (f facts) addType(name string, t types.Type) {
	s, isStruct := t.Underlying().(*types.Struct)
	if !isStruct {
		// An interface is one fact, since a new method breaks its implementations.
		f.add("%s type %s", name, spell(t.Underlying()))
		return
	}
	f.add("%s type struct", name)
	f.addFields(name, s)
	opaque := slices.ContainsFunc(slices.Collect(s.Fields()), func(field *types.Var) bool { return !field.Exported() })
	if !opaque && types.Comparable(t) {
		f.add("%s is comparable", name)
	}
}

// addFields includes the fields that are promoted from an embedded struct.
func (f facts) addFields(name string, s *types.Struct) {
	for field := range s.Fields() {
		if field.Exported() {
			f.add("%s.%s field %s", name, field.Name(), spell(field.Type()))
		}
		inner, isStruct := field.Type().Underlying().(*types.Struct)
		if isStruct && field.Embedded() {
			f.addFields(name, inner)
		}
	}
}

func (f facts) addMethods(name, kind string, t types.Type) {
	for method := range types.NewMethodSet(t).Methods() {
		if method.Obj().Exported() {
			f.add("%s.%s %s %s", name, method.Obj().Name(), kind, spell(method.Type()))
		}
	}
}

func spell(t types.Type) string { return types.TypeString(unnamed(t), (*types.Package).Name) }

// unnamed drops the names of a function's parameters and results.
func unnamed(t types.Type) types.Type {
	s, isFunc := t.(*types.Signature)
	if !isFunc {
		return t
	}
	strip := func(tuple *types.Tuple) *types.Tuple {
		var list []*types.Var
		for v := range tuple.Variables() {
			list = append(list, types.NewParam(token.NoPos, nil, "", unnamed(v.Type())))
		}
		return types.NewTuple(list...)
	}
	return types.NewSignatureType(nil, nil, nil, strip(s.Params()), strip(s.Results()), s.Variadic())
}
