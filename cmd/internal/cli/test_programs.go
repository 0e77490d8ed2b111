package cli

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/internal/diag"
)

// This file finds the programs that "ipe test" is asked about, and their cases.

var (
	noCases = diag.T(
		"No hay ningún caso. Crea la carpeta «{0}» y pon en ella «1.in», con lo que se teclea, y «1.out», con lo que debe escribir el programa.",
		"There is no case. Make the folder `{0}`, and put in it `1.in`, with what is typed, and `1.out`, with what the program must write.")
	noCasesIn = diag.T(
		"No hay ningún caso en «{0}». Cada uno es un archivo «.in», con lo que se teclea, y otro «.out», con lo que debe escribir el programa.",
		"There is no case in `{0}`. Each is an `.in` file, with what is typed, and an `.out` file, with what the program must write.")
	nearFolder = diag.T(
		"No hay ningún caso. Si están en «{1}», cámbiale el nombre a «{0}».",
		"There is no case. If they are in `{1}`, rename it to `{0}`.")
	isCase = diag.T(
		"«{0}» es parte de un caso. Pasa el programa, que está junto a su carpeta.",
		"`{0}` is part of a case. Give the program, which is beside its folder.")
	passedOver = diag.T(
		"«{0}» no tiene nombre de programa, y no se ha probado.",
		"`{0}` is not named like a program, and was not tested.")
	grammarUntested = diag.T(
		"«{0}» es una gramática, y no tiene casos. Para probarla con un texto, usa «ipe tree --grammar {1} ARCHIVO».",
		"`{0}` is a grammar, and has no cases. To try it on a text, use `ipe tree --grammar {1} FILE`.")
	noSuchCase = diag.T("No hay ningún caso «{0}».", "There is no case `{0}`.")
	isCases    = diag.T(
		"«{0}» es una carpeta de casos. Pasa el programa, que está a su lado.",
		"`{0}` is a folder of cases. Give the program, which is beside it.")
	recordsOne = diag.T(
		"«--record» necesita una sola solución para los casos de «{0}», y hay varios programas: «{1}» y «{2}».",
		"`--record` needs a single solution for the cases in `{0}`, and there are several programs: `{1}` and `{2}`.")
	stdinNeedsCases = diag.T(
		"Un programa de la entrada estándar necesita «--cases», y no admite «--with».",
		"A program from standard input needs `--cases`, and does not take `--with`.")
)

// gather opens the programs of some arguments. It explains those that cannot be read, and reports whether
// there were any. They are kept, so that each has its row in a mark sheet.
func (t *tester) gather(args []string) (programs []*judge.Program, unreadable bool, err error) {
	var shared []judge.Case
	if t.folder != "" {
		shared, err = judge.Find(t.folder)
		if err != nil {
			return nil, false, err
		}
	}
	paths, unreadable := t.expandAll(args)
	if len(paths) == 0 {
		return nil, false, exitMisuse
	}
	if err := t.checkPaths(paths); err != nil {
		return nil, false, err
	}
	said, opened := map[string]bool{}, false // a wrong --dialect is the same error for each
	for _, path := range paths {
		p := t.program(path, shared)
		if p.Err != nil && !said[p.Err.Error()] {
			t.complain(p.Err)
			said[p.Err.Error()] = true
		}
		programs, opened = append(programs, p), opened || p.File != nil
	}
	if !opened {
		return nil, false, exitMisuse
	}
	return programs, unreadable || len(said) > 0, nil
}

// expandAll returns the programs of some arguments, each once, and reports whether some argument gave none.
func (t *tester) expandAll(args []string) (paths []string, failed bool) {
	seen := map[string]bool{}
	for _, arg := range args {
		found, err := expand(arg, isRunnable)
		if err != nil && strings.EqualFold(filepath.Ext(filepath.Clean(arg)), judge.FolderExtension) {
			if len(args) > 1 {
				continue // a shell's "*" gives them too
			}
			err = isCases.With(arg)
		}
		if _, named := judge.CaseOf(arg); named {
			found, err = nil, isCase.With(arg)
		}
		if err != nil {
			t.complain(err)
			failed = true
		}
		found = t.withoutGrammars(found)
		if t.folder != "" && isFolder(arg) {
			for _, path := range strays(arg, found) {
				t.complain(passedOver.With(path))
			}
		}
		for _, path := range found {
			if !seen[filepath.Clean(path)] {
				seen[filepath.Clean(path)], paths = true, append(paths, path)
			}
		}
	}
	return paths, failed
}

// withoutGrammars says that each grammar among some files is not tested. Another interpreter may run any file.
func (t *tester) withoutGrammars(paths []string) (programs []string) {
	for _, path := range paths {
		if t.judging.With == nil && !isRunnable(path) && namesGrammar(path) {
			t.complain(grammarUntested.With(path, diag.Argument(path)))
		} else {
			programs = append(programs, path)
		}
	}
	return programs
}

// strays returns the files of a folder that may be a student's work, though they are not among its programs:
// those saved as text by mistake, and the first of each inner folder that has no program.
func strays(folder string, programs []string) (paths []string) {
	told := map[string]bool{filepath.Clean(folder): true} // the folders that need no word
	for _, program := range programs {
		for dir := filepath.Dir(program); !told[dir]; dir = filepath.Dir(dir) {
			told[dir] = true
		}
	}
	root := inside(folder)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || path == root: // the search for programs has reported an error
		case isHidden(entry) && entry.IsDir():
			return fs.SkipDir
		case !entry.IsDir() && !isHidden(entry) && !isRunnable(path):
			_, isCase := judge.CaseOf(path)
			if dir := filepath.Dir(path); isRunnable(judge.WithoutTxt(path)) || !told[dir] && !isCase {
				paths, told[dir] = append(paths, filepath.Clean(path)), true
			}
		}
		return nil
	})
	return paths
}

// checkPaths refuses a call that could lose a file, or that cannot work for some of its programs.
func (t *tester) checkPaths(paths []string) error {
	recorder := map[string]string{} // by folder of cases
	for _, path := range paths {
		if path == stdinPath && (t.folder == "" || t.judging.With != nil) {
			return stdinNeedsCases
		}
		if err := t.settle(path); err != nil {
			return err
		}
		folder := t.folderOf(path)
		if other, taken := recorder[folder]; taken && t.judging.Record && lacksOutput(folder) {
			return recordsOne.With(folder, other, path)
		}
		recorder[folder] = path
	}
	return nil
}

func lacksOutput(folder string) bool {
	cases, _ := judge.Find(folder) // if it cannot be read, nothing is recorded
	return slices.ContainsFunc(cases, func(c judge.Case) bool { return c.OutPath == "" })
}

func (t *tester) folderOf(program string) string {
	if t.folder != "" {
		return t.folder
	}
	return judge.FolderOf(program)
}

func (t *tester) program(path string, shared []judge.Case) *judge.Program {
	p := &judge.Program{Path: path, Cases: shared}
	if _, err := os.Stat(judge.FolderOf(path)); t.folder == "" && err == nil {
		p.Cases, p.Err = judge.Find(judge.FolderOf(path))
	}
	if len(t.only) > 0 {
		isLeftOut := func(c judge.Case) bool { return !slices.Contains(t.only, c.Name) }
		p.Cases = slices.DeleteFunc(slices.Clone(p.Cases), isLeftOut)
	} else if len(p.Cases) == 0 && t.judging.With != nil && t.folder == "" {
		p.Cases = []judge.Case{{}} // no input, and our own output to compare with
	}
	in, err := t.open(path)
	if err != nil {
		p.Err = err
	} else {
		p.File = in.file
	}
	return p
}

func (t *tester) noCases(program string) error {
	switch {
	case len(t.only) > 0:
		return noSuchCase.With(diag.Excerpt(t.only[0]))
	case exists(t.folderOf(program)):
		return noCasesIn.With(t.folderOf(program))
	}
	if near := folderLike(program); near != "" {
		return nearFolder.With(t.folderOf(program), near)
	}
	return noCases.With(t.folderOf(program))
}

// folderLike returns a folder beside a program that seems meant for its cases, or "".
func folderLike(program string) string {
	dir, name := filepath.Split(judge.FolderOf(program))
	stem := strings.ToLower(strings.TrimSuffix(name, judge.FolderExtension))
	entries, _ := os.ReadDir(inside(dir)) // it is only for a hint
	for _, entry := range entries {
		before, _, found := strings.Cut(strings.ToLower(entry.Name()), "prueba")
		before = strings.TrimSuffix(strings.TrimRight(before, "._- "), strings.ToLower(filepath.Ext(program)))
		if entry.IsDir() && found && (before == "" || before == stem) {
			return dir + entry.Name()
		}
	}
	return ""
}
