package lsp_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// nvimScript uses only Neovim's own client, with the capabilities that it has by default.
const nvimScript = `
local ok, err = pcall(function()
  local id = assert(vim.lsp.start_client({ name = 'ipe', cmd = { vim.env.IPE_LSP } }))
  vim.lsp.buf_attach_client(0, id)
  local function shown(n) assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == n end), 'never saw ' .. n) end
  shown(1)
  local d = vim.diagnostic.get(0)[1]
  io.stdout:write(vim.api.nvim_buf_get_lines(0, d.lnum, d.lnum + 1, true)[1]:sub(d.col + 1, d.end_col), '\n')
  local at = { line = 1, character = 17 }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, range = { start = at, ['end'] = at }, context = { diagnostics = {} } }
  local actions = vim.lsp.buf_request_sync(0, 'textDocument/codeAction', params, 60000)[id].result
  vim.lsp.util.apply_workspace_edit(actions[1].edit, 'utf-16')
  shown(0)
  io.stdout:write(vim.api.nvim_buf_get_lines(0, 1, 2, true)[1], '\n')
end)
if not ok then io.stdout:write(tostring(err)) end
vim.cmd('qa!')
`

func TestNeovimShowsAndMendsADiagnostic(t *testing.T) {
	if _, err := exec.LookPath("nvim"); err != nil {
		t.Skip("Neovim is not installed")
	}
	t.Parallel()
	dir := t.TempDir()
	for name, text := range map[string]string{"drive.lua": nvimScript, "año 1.e": "leer(n);\r\nescribir('ñ😀'); n = n + 1;\r\nescribir(n);\r\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	nvim := exec.CommandContext(t.Context(), "nvim", "--headless", "-u", "NONE", "-i", "NONE", "-n", "año 1.e", "-c", "luafile drive.lua")
	nvim.Dir, nvim.Env = dir, append(os.Environ(), "IPE_LSP="+binary, "XDG_CACHE_HOME="+dir, "XDG_STATE_HOME="+dir)
	if out, err := nvim.Output(); err != nil || string(out) != "=\nescribir('ñ😀'); n := n + 1;\n" {
		t.Errorf("%v:\n%s", err, out)
	}
}
