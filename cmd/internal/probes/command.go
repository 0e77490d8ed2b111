package probes

import (
	"context"
	"os"
	"path/filepath"
	"strconv"
	"sync/atomic"
	"time"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
)

// mostOutput is how many bytes a probe may write, with room for a parser's trace.
const mostOutput = 1 << 20

var noFolder = diag.T("No se puede crear una carpeta temporal: {0}.", "Cannot make a temporary folder: {0}.")

// Through returns an interpreter that saves each program in a temporary folder and runs a command on it, and a
// function that removes the folder. The folder gets the text of an ipe.toml, with the dialect named in it, so that
// the command may be ipe itself.
func Through(c *external.Command, d *dialect.Dialect, config string, limit time.Duration) (Interpreter, func(), error) {
	folder, err := os.MkdirTemp("", "ipe")
	if err != nil {
		return nil, nil, noFolder.With(load.Cause(err))
	}
	remove := func() { _ = os.RemoveAll(folder) }
	err = save(filepath.Join(folder, load.ConfigName), dialect.SetDefault(config, d.Name))
	if err != nil {
		remove()
		return nil, nil, err
	}
	var count atomic.Int64
	return func(ctx context.Context, program, input string) (external.Result, error) {
		// Only digits tell two names apart, so a banner that shows the name has no new word to pass for a complaint.
		path := filepath.Join(folder, "p"+strconv.FormatInt(count.Add(1), 10)+d.Extension)
		if err := save(path, program); err != nil {
			return external.Result{}, err
		}
		return c.Run(ctx, path, input, external.Limits{Time: limit, Output: mostOutput})
	}, remove, nil
}

var cannotSave = diag.T("No se puede escribir «{0}»: {1}.", "Cannot write `{0}`: {1}.")

func save(path, text string) error {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		return cannotSave.With(path, load.Cause(err))
	}
	return nil
}
