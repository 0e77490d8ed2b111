-- Tells which files are ours. Neovim takes .e for Eiffel and .p for Pascal or Progress,
-- so a file with one of those names is IPE unless a line could only be in one of them.
local M = {}

local lines_read = 300

-- Each pattern is a whole line or statement, so that the prose of a comment does not match.
local foreign = {
  ['.e'] = {
    variable = 'filetype_euphoria',
    [[\C^\s*\%(\%(deferred\|expanded\|frozen\|external\)\s\+\)*class\%(\s*$\|\s\+\u[A-Z0-9_]*\>\)]], -- Eiffel
    [[^\s*<'\s*$]], -- Specman
  },
  ['.p'] = {
    variable = 'filetype_p',
    [[\c^\s*\%(program\|unit\|module\|uses\|procedure\)\s\+\w\+\s*\%((.*)\|\%(,\s*\w\+\s*\)*\)\s*;]], -- Pascal
    [[\c^\s*function\s\+\w\+\s*\%((.*)\)\=\s*:\s*\w\+\s*;]],
    [[\c^\s*\%(begin\|end\.\)\s*$]],
    [[\c^\s*def\%[ine]\s\+\%(\w\+\s\+\)*\%(var\%[iable]\|temp-table\|param\%[eter]\)\s\+\S\+\s\+\%(as\|like\|no-undo\)\>]], -- Progress
    [[\c^\s*for\s\+each\s.*:\s*$]],
  },
}

-- Pascal's headers look like those of IPE's subprograms, but it has none of their closers.
local function closes_subprogram(lines)
  local words = require('ipe.tables').subprograms
  local closers = table.concat(words.end_function, [[\|]]) .. [[\|]] .. table.concat(words.end_procedure, [[\|]])
  return vim.fn.match(lines, [[\c\%(^\|;\)\s*\%(]] .. closers .. [[\)\>]]) >= 0
end

local function is_foreign(buf, signs)
  if not signs or not buf or buf < 0 then
    return false
  end
  local lines = vim.api.nvim_buf_get_lines(buf, 0, lines_read, false)
  if require('ipe.dialect').pin(lines) then
    return false
  end
  for _, pattern in ipairs(signs) do
    if vim.fn.match(lines, pattern) >= 0 then
      return not closes_subprogram(lines) or vim.g[signs.variable] ~= nil
    end
  end
  return vim.g[signs.variable] ~= nil -- the user has told Neovim what these files are
end

local function claim(id, glob, signs)
  local function decide(_, buf)
    return not is_foreign(buf, signs) and id or nil
  end
  if vim.fn.has('nvim-0.8') == 1 then
    -- Unlike an extension, a pattern that gives no answer lets Neovim's own rule run.
    vim.filetype.add({ pattern = { [glob:gsub('%.', '%%.'):gsub('%*', '.*')] = decide } })
    return
  end
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    group = vim.api.nvim_create_augroup('ipe_detect', { clear = false }),
    pattern = glob,
    callback = function(event)
      if decide(nil, event.buf) and vim.bo[event.buf].filetype ~= id then
        vim.bo[event.buf].filetype = id
      end
    end,
  })
end

function M.register()
  for id, language in pairs(require('ipe.tables').languages) do
    for _, extension in ipairs(language.extensions) do
      claim(id, '*' .. extension, foreign[extension])
      claim(id, '*' .. extension:upper(), foreign[extension])
    end
    for _, name in ipairs(language.fileNames) do
      claim(id, name)
    end
  end
end

return M
