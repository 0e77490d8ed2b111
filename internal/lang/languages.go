package lang

import (
	"path"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
)

// A Language is how one of the teaching languages is recognised and spelt. The lexers,
// the choice of a front end and the editors' syntax files all come from these values. Nobody changes them.
type Language struct {
	ID         string // by which editors know it
	Name       diag.Text
	Extensions []string // in lower case, with the dot; the usual one first
	FileNames  []string // whole names, in lower case, that choose it whatever their extension
	// Borrowed extensions are another tool's. They choose it only for a file that is asked for by name.
	Borrowed []string

	// The rest is empty for IPE, whose spelling is its dialect's.

	LineComment           string
	BlockOpen, BlockClose string
	CaseSensitive         bool
	// A name is a letter or one of NameStart, and then letters, digits or any of NameRest.
	NameStart, NameRest string
	// Quotes are the characters that open and close a text, which has no escapes and stays on its line.
	Quotes string

	Keywords      []string
	WordOperators []string
	Types         []string
	Literals      []string
	Functions     []string
	Signs         []string // operators and punctuation; a longer one comes before its prefix
	Instructions  []Instruction
}

// An Instruction is an operation of a stack code, as it is written.
type Instruction struct {
	Name    string
	Operand Operand
}

// An Operand is what follows an instruction's name.
type Operand uint8

// The kinds of operand.
const (
	NoOperand       Operand = iota
	VariableOperand         // a name
	LabelOperand            // a name
	TypeOperand             // one or two of the language's Types
	IntegerOperand          // digits, perhaps after a "-"
	RealOperand             // the same, perhaps with a point and more digits
	BooleanOperand          // one of the language's Literals
	LineOperand             // the rest of the line, after one space, as it is
	TextOperand             // a name, or a text in quotes
)

var (
	pascalTypes    = strings.Fields("integer real char boolean string list")
	pascalLiterals = []string{"true", "false"}
)

// The languages.
var (
	IPE = &Language{ID: "ipe", Name: Same("IPE"), Extensions: []string{".e", ".p"}}

	MiniPascal = &Language{
		ID: "minipascal", Name: Same("Mini-Pascal"), Extensions: []string{".mpas"},
		LineComment: "//", CaseSensitive: true, NameStart: "_", NameRest: "_", Quotes: `"'`,
		Keywords:      strings.Fields("program var begin end if then else while do of read write"),
		WordOperators: strings.Fields("div mod and or"),
		Types:         pascalTypes,
		Literals:      pascalLiterals,
		Functions:     strings.Fields("len append"),
		Signs:         strings.Fields(":= <= >= <> < > = + - * ( ) [ ] , ; : ."),
	}

	InternalForm = &Language{
		ID: "forma-interna", Name: diag.T("Forma interna", "Internal form"),
		Extensions: []string{".fi"}, FileNames: []string{"forma_interna.txt"},
		CaseSensitive: true, NameStart: "_", NameRest: "_",
		Types:    pascalTypes,
		Literals: pascalLiterals,
		Instructions: slices.Concat(
			taking(VariableOperand, "VAR PUSH_STR"), taking(TypeOperand, "DECL_TYPE"),
			taking(IntegerOperand, "LIT_INT"), taking(RealOperand, "LIT_REAL"), taking(BooleanOperand, "LIT_BOOL"),
			taking(LineOperand, "LIT_CHAR LIT_STRING"), taking(LabelOperand, "LABEL JUMP JF"),
			taking(NoOperand, `CARGA CARGA_IND ASIGNA LEN APPEND READ WRITE WRITE_SPACE WRITE_ENDL
				SUM_INT SUM_REAL SUM_STR SUM_STR_CHAR SUB_INT SUB_REAL MUL_INT MUL_REAL DIV_INT DIV_REAL MOD_INT
				NEG_INT NEG_REAL LESS GREATER EQ LE GE NE AND OR`)),
	}

	StackCode = &Language{
		ID: "pila", Name: diag.T("Código de pila", "Stack code"), Extensions: []string{".pila"},
		LineComment: "//", BlockOpen: "/*", BlockClose: "*/", CaseSensitive: true, Quotes: `"`,
		Instructions: slices.Concat(
			taking(VariableOperand, "INT PUSHA INPUT OUTPUT"), taking(IntegerOperand, "PUSHC"),
			taking(NoOperand, "LOAD STORE ADD SUB MUL DIV"),
			taking(LabelOperand, "LABEL GOTO JMPZ JMPGZ JMPLZ"), taking(TextOperand, "ECHO")),
	}

	Prefix = &Language{
		ID: "prefija", Name: diag.T("Expresión prefija", "Prefix expression"), Extensions: []string{".pref"},
		LineComment: "//", CaseSensitive: true, NameRest: "?",
		Functions: strings.Fields("add1 sub1"),
		Signs:     strings.Fields("+ - * ( ) ,"),
	}

	SLLGEN = &Language{
		ID: "sllgen", Name: diag.T("Gramática SLLGEN", "SLLGEN grammar"), Extensions: []string{".sll"},
		Borrowed:    []string{".rkt", ".scm", ".ss"},
		LineComment: ";", BlockOpen: "#|", BlockClose: "|#", CaseSensitive: true,
		NameRest: "-?!*<>=/+:._$%&^~", Quotes: `"`,
		// Each is one only at the start of a list.
		Keywords: strings.Fields(`arbno separated-list or concat not
			define define-datatype cases lambda let let* letrec if cond else and begin quote module require provide`),
		Literals: strings.Fields("letter digit whitespace any skip #t #f"),
		Signs:    strings.Fields("( ) [ ]"),
	}

	// Languages lists them all, IPE first.
	Languages = []*Language{IPE, MiniPascal, InternalForm, StackCode, Prefix, SLLGEN}
)

func taking(operand Operand, names string) (list []Instruction) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, Instruction{name, operand})
	}
	return list
}

// IDs returns the identifiers by which editors know the languages.
func IDs() (ids []string) {
	for _, l := range Languages {
		ids = append(ids, l.ID)
	}
	return ids
}

// ByID returns the language that editors know by an identifier, or nil.
func ByID(id string) *Language {
	for _, l := range Languages {
		if l.ID == id {
			return l
		}
	}
	return nil
}

// ByFile returns the language that a file's name or path says it is in, or nil. Letter case does not matter.
func ByFile(name string) *Language {
	name = strings.ToLower(name[strings.LastIndexAny(name, `/\`)+1:])
	for _, l := range Languages {
		if slices.Contains(l.Extensions, path.Ext(name)) || slices.Contains(l.FileNames, name) {
			return l
		}
	}
	return nil
}

// ByBorrowedExtension returns the language that borrows the extension of a file's name, or nil.
func ByBorrowedExtension(name string) *Language {
	for _, l := range Languages {
		if slices.Contains(l.Borrowed, strings.ToLower(path.Ext(name))) {
			return l
		}
	}
	return nil
}
