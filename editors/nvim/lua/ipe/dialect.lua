-- Knows how each buffer is spelt. The server's word is kept in b:ipe_dialect.
local tables = require('ipe.tables')

local M = {}

-- Returns the name that a comment in the first of some lines pins, or nil.
function M.pin(lines)
  for i = 1, math.min(#lines, 5) do
    local name = lines[i]:lower():match('ipe:%s*dialect%s*=%s*([%w_-]+%+?)')
    if name then
      return name
    end
  end
end

-- Returns the table of the current buffer: its language's or, for IPE, its dialect's.
-- Until the server speaks, that is the pinned one or else the usual one for the extension.
function M.current()
  if vim.bo.filetype ~= 'ipe' and tables.languages[vim.bo.filetype] then
    return tables.languages[vim.bo.filetype]
  end
  local announced = vim.b.ipe_dialect
  if announced then
    return announced.table
  end
  local usual = tables.defaults['.' .. vim.fn.expand('%:e'):lower()] or tables.defaults[tables.languages.ipe.extensions[1]]
  return tables.dialects[M.pin(vim.api.nvim_buf_get_lines(0, 0, 5, false))]
    or tables.dialects[require('ipe.settings').get().dialect]
    or tables.dialects[usual]
end

-- Returns a table's comment marks: the one for a line, and the two for a block. Any may be nil.
function M.marks(spelling)
  local block = spelling.blockComment or {}
  return spelling.lineComment ~= '' and spelling.lineComment or nil, block[1], block[2]
end

-- Takes the notification ipe/dialect.
function M.announce(_, dialect)
  local buf = vim.uri_to_bufnr(dialect.uri)
  if not vim.api.nvim_buf_is_loaded(buf) then
    return
  end
  vim.api.nvim_buf_call(buf, function()
    local before = M.current()
    vim.b.ipe_dialect = dialect
    if not vim.deep_equal(before, dialect.table) then
      require('ipe.buffer').spell()
      require('ipe.indent').spell()
      vim.bo.syntax = vim.bo.syntax -- loads it again
    end
  end)
end

-- Reports whether the current buffer is a grammar, which is written in Scheme.
function M.is_scheme()
  return vim.bo.filetype == 'sllgen'
end

return M
