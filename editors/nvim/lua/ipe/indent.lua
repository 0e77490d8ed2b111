-- Indents a line from the block that it is in, found by reading the words above it backwards.
local dialect = require('ipe.dialect')
local tables = require('ipe.tables')

local M = {}

-- What a word does to the blocks, by its key in a dialect's table or, in a language with none, by itself.
local roles = {
  ['if'] = 'open', ['while'] = 'open', ['for'] = 'open', ['repeat'] = 'open', ['do'] = 'open', ['{'] = 'open', begin = 'open',
  switch = 'switch', label = 'label', default = 'label', ['then'] = 'middle', ['else'] = 'middle',
  end_if = 'close', end_while = 'close', end_for = 'close', end_switch = 'close', ['until'] = 'close', ['}'] = 'close', ['end'] = 'close',
  ['function'] = 'open', procedure = 'open', end_function = 'close', end_procedure = 'close',
}

-- Returns the keys of the words that have a role in the current buffer, by spelling.
local function vocabulary()
  local spelling = dialect.current()
  if not spelling.words then
    return vim.tbl_contains(spelling.keywords, 'begin') and { begin = 'begin', ['end'] = 'end' } or {}
  end
  local keys = { ['{'] = '{', ['}'] = '}' }
  -- The first subprogram is typed into a plain file.
  for key, spellings in pairs(vim.tbl_extend('keep', spelling.words, tables.subprograms)) do
    for _, word in ipairs(roles[key] and spellings or {}) do
      keys[word] = tables.soft[key] and keys[word] or key
    end
  end
  return keys
end

local function group_at(number, column)
  return vim.fn.synIDattr(vim.fn.synID(number, column, 0), 'name')
end

local masks = { ipeComment = '', ipeString = "'", ipeSpecialChar = "'" }

-- The answers of code_of while one line is indented. Asking for the syntax is slow.
local codes = {}

-- Returns a line in lower case, without its comments, and with quotes in place of its strings.
local function code_of(number)
  if not codes[number] then
    local code = vim.fn.getline(number):gsub('()(%S[%w_\128-\255]*)', function(column, piece)
      local mask = masks[group_at(number, column)]
      if mask and #piece > 1 and not masks[group_at(number, column + #piece - 1)] then
        return mask .. ' ' .. piece:sub(2) -- a word glued to a closing mark
      end
      return mask
    end)
    codes[number] = vim.trim(vim.fn.tolower(code))
  end
  return codes[number]
end

-- Returns the group of the comment or the string that began above a line and goes on into it, if any.
local function carried_into(number)
  if number == 1 then
    return nil
  end
  local stack = vim.fn.synstack(number - 1, #vim.fn.getline(number - 1) + 1)
  local here = vim.fn.synstack(number, 1)
  return stack[1] and stack[1] == here[1] and vim.fn.synIDattr(stack[1], 'name') or nil
end

-- Returns the number and the code of the last line above one that has any. The lines of a long string count as its first.
local function above(number)
  for n = number - 1, 1, -1 do
    local code = code_of(n)
    if code ~= '' then
      while code:find("^'") and carried_into(n) == 'ipeString' do
        n = n - 1
        code = code_of(n) .. code
      end
      return n, code
    end
  end
  return 0, ''
end

-- Reports whether a word that may be a keyword or a variable is a variable, from the code on each side.
local function is_variable(key, before, after)
  if key == 'function' or key == 'procedure' then
    return not after:find('^%s+[%w_\128-\255]+%s*%(')
  end
  local starts = before == '' or roles[key] == 'close' and before:find('[;)}%w]%s*$')
  return not starts or after:find('^%s*[-+*/%%^]*:=') or after:find('^%s*[+-][+-]') or after:find('^%[')
end

-- Returns the roles of the words of some code, in order; whether the first starts it; and whether it leaves a loop's header open.
local function read(code, keys, header)
  local found, leads = {}, false
  for column, word, rest in code:gmatch('()([%w_#{}\128-\255]+)()') do
    local key, after = keys[word], code:sub(rest)
    local role = roles[key]
    if tables.soft[key] and is_variable(key, code:sub(1, column - 1), after) then
      role = nil
    elseif key == 'until' and header then
      role = nil -- the limit of a "para"
    elseif key == 'do' and header then
      role, header = 'middle', false
    elseif key == 'while' and after:find('^[^;]*;$') and not vim.tbl_contains(read(after, keys, true), 'middle') then
      role = 'close' -- of a "hacer"
    elseif key == 'while' or key == 'for' then
      header = true
    end
    leads = leads or (role ~= nil and column == 1)
    found[#found + 1] = role
  end
  return found, leads, header
end

-- Reports whether the lines above one leave a loop's header open. A header has at most five parts.
local function in_header(number, keys)
  local clause = ''
  for _ = 1, 4 do
    local n, code = above(number)
    if n == 0 or code:find(';$') then
      break
    end
    number, clause = n, code .. ' ' .. clause
  end
  return (select(3, read(clause, keys, false)))
end

local function read_line(number, code, keys)
  return read(code, keys, in_header(number, keys))
end

local function is_unfinished(code)
  return code:find('[(,=|*/<>+-]$') and not code:find('[+-][+-]$')
end

-- How many lines up the start of a list is looked for, and how far from its margin items are lined up.
local longest_list, widest_aligned = 200, 60

-- Returns the line and the column of the innermost "[" that is open where a line starts, or nil.
local function open_list(number)
  local first = number
  while first > math.max(1, number - longest_list) and not code_of(first - 1):find(';$') do
    first = first - 1
  end
  if first == number then
    return nil
  end
  local function in_prose()
    return masks[group_at(vim.fn.line('.'), vim.fn.col('.'))] and 1 or 0
  end
  vim.fn.cursor(number, 1)
  local at = vim.fn.searchpairpos([[\[]], '', [=[\]]=], 'bnW', in_prose, first)
  return at[1] > 0 and at[1] or nil, at[2]
end

-- Indents a line of a list as the formatter does: under its first item, if that is beside the "[".
local function in_list(number, opener, column)
  local line, margin = vim.fn.getline(opener), vim.fn.indent(opener)
  local closes = code_of(number):find('^%]') ~= nil
  local width, next_item = vim.fn.strdisplaywidth(line:sub(1, column)), line:find('%S', column + 1)
  if next_item and group_at(opener, next_item) ~= 'ipeComment' and width - margin <= widest_aligned then
    return closes and width - 1 or width
  end
  return closes and margin or margin + vim.fn.shiftwidth()
end

local function wanted(number, keys)
  local opener, column = open_list(number)
  if opener then
    return in_list(number, opener, column)
  end
  local own, leads = read_line(number, code_of(number), keys)
  local role, step = leads and own[1], vim.fn.shiftwidth()
  local n, code = above(number)
  if not role and is_unfinished(code) then
    return vim.fn.indent(n) + (is_unfinished(select(2, above(n))) and 0 or step)
  end
  local depth = 0
  while n > 0 do
    local found, starts = read_line(n, code, keys)
    for i = #found, 1, -1 do
      depth = depth + (({ close = 1, open = -1, switch = -1 })[found[i]] or 0)
      if depth < 0 then
        local levels = ({ close = 0, middle = 0, label = 1 })[role] or (found[i] == 'switch' and 2 or 1)
        return vim.fn.indent(n) + levels * step
      end
    end
    local previous, before = above(n)
    local is_statement = not (starts and (found[1] == 'middle' or found[1] == 'label')) and not is_unfinished(before)
    local is_like_it = not role or role == 'open' or role == 'switch'
    if depth == 0 and is_statement and is_like_it and not open_list(n) then
      return vim.fn.indent(n)
    end
    n, code = previous, before
  end
  return 0
end

-- Reports whether a line is being begun: the user is typing, with nothing but indentation before the cursor.
local function is_new(number)
  local margin, rest = vim.fn.getline(number):match('^(%s*)(.*)')
  return rest == '' or vim.fn.mode() == 'i' and vim.fn.col('.') <= #margin + 1
end

-- The value of 'indentexpr'.
function M.expression()
  local number = vim.v.lnum
  codes = {}
  local group = carried_into(number)
  if not group then
    local view = vim.fn.winsaveview()
    local columns = wanted(number, vocabulary())
    vim.fn.winrestview(view)
    return columns
  end
  -- The inside of a comment or a string stays as it is, but what 'autoindent' gives a new line would be part of a string.
  return group == 'ipeString' and is_new(number) and 0 or -1
end

-- Sets the words that indent their line again as they are typed.
function M.spell()
  if not vim.bo.indentexpr:find('ipe.indent', 1, true) then
    return
  end
  local triggers = { '!^F', 'o', 'O', ';', '<:>', '0]' }
  for word, key in pairs(vocabulary()) do
    if roles[key] == 'close' or roles[key] == 'middle' then
      table.insert(triggers, '0=~' .. word)
    end
  end
  vim.bo.indentkeys = table.concat(triggers, ',')
end

function M.apply()
  if vim.b.did_indent then
    return
  end
  vim.b.did_indent = 1
  if dialect.is_scheme() then
    vim.cmd('setlocal autoindent expandtab shiftwidth=2 softtabstop=-1 lisp')
    vim.cmd('setlocal lispwords=define,define-datatype,cases,lambda,let,let*,letrec,begin,module,when,unless,case')
    vim.b.undo_indent = 'setlocal autoindent< expandtab< shiftwidth< softtabstop< lisp< lispwords<'
    return
  end
  vim.cmd('setlocal autoindent expandtab shiftwidth=4 softtabstop=-1')
  vim.bo.indentexpr = next(vocabulary()) and [[v:lua.require'ipe.indent'.expression()]] or ''
  M.spell()
  vim.b.undo_indent = 'setlocal autoindent< expandtab< shiftwidth< softtabstop< indentexpr< indentkeys<'
end

return M
