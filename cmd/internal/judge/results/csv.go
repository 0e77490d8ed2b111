package results

import (
	"slices"
	"strconv"

	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
)

var (
	headings = []diag.Text{
		diag.T("Programa", "Program"), diag.T("Aciertos", "Passed"), diag.T("Casos", "Cases"), diag.T("Porcentaje", "Percent"),
	}
	caseHeading  = diag.T("Caso {0}", "Case {0}")
	firstFailure = diag.T("Primer fallo", "First failure")
	onLine       = diag.T("{0}, línea {1} del programa", "{0}, line {1} of the program")
	hasNoCases   = diag.T("No tiene casos.", "It has no cases.")
)

// mostCaseColumns is how many different cases get a column. More mean that the programs are not one exercise.
const mostCaseColumns = 200

// CSV returns a mark sheet: a header, and a row for each program with a 1 or a 0 for each case.
func CSV(programs []*judge.Program, l diag.Lang) []byte {
	names := caseNames(programs)
	var header []string
	for _, heading := range headings {
		header = append(header, heading.In(l))
	}
	for _, name := range names {
		header = append(header, view.OneLine(caseHeading.With(name).In(l)))
	}
	rows := [][]string{append(header, firstFailure.In(l))}
	for _, p := range programs {
		row := []string{view.OneLine(p.Path), strconv.Itoa(p.Passed()), strconv.Itoa(len(p.Results)), ""}
		if len(p.Results) > 0 {
			row[3] = strconv.FormatFloat(float64(1000*p.Passed()/len(p.Results))/10, 'f', -1, 64)
		}
		for _, name := range names {
			row = append(row, markOf(p, name))
		}
		rows = append(rows, append(row, view.OneLine(firstFailureOf(p, l))))
	}
	return view.CSV(rows, l)
}

func caseNames(programs []*judge.Program) (names []string) {
	for _, p := range programs {
		for _, c := range p.Cases {
			names = append(names, c.Name)
		}
	}
	slices.SortFunc(names, judge.CompareNames)
	names = slices.Compact(names)
	if len(names) > mostCaseColumns {
		return nil
	}
	return names
}

func markOf(p *judge.Program, name string) string {
	i := slices.IndexFunc(p.Results, func(r judge.Result) bool { return r.Name == name })
	switch {
	case i < 0:
		return ""
	case p.Results[i].Cause == judge.None:
		return "1"
	}
	return "0"
}

func firstFailureOf(p *judge.Program, l diag.Lang) string {
	for _, r := range p.Results {
		if r.Cause == judge.None {
			continue
		}
		title := titleOf(r)
		if r.Place.End > 0 {
			title = onLine.With(title, p.Source().Line(r.Place.Start)+1)
		}
		return title.In(l) + ": " + r.Message.In(l)
	}
	switch {
	case p.Err != nil:
		return diag.Localize(p.Err, l)
	case len(p.Results) == 0:
		return hasNoCases.In(l)
	}
	return ""
}
