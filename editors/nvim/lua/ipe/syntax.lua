-- Builds the current buffer's syntax from its own table, so that it is right for any dialect.
-- Where two items start at one place, the one defined later wins.
local dialect = require('ipe.dialect')
local tables = require('ipe.tables')

local M = {}

local letter = [=[[[:lower:][:upper:][:digit:]_]]=]

local function literal(text)
  return vim.fn.escape(text, [[\/.*$^~[]])
end

local function any_of(texts)
  local sorted = vim.deepcopy(texts)
  table.sort(sorted, function(a, b)
    return #a > #b
  end)
  return [[\%(]] .. table.concat(vim.tbl_map(literal, sorted), [[\|]]) .. [[\)]]
end

local function define(kind, group, rest)
  vim.cmd(('syntax %s ipe%s %s'):format(kind, group, rest))
  vim.cmd(('highlight default link ipe%s %s'):format(group, group))
end

local function match(group, pattern, options)
  define('match', group, '/' .. pattern .. '/ ' .. (options or ''))
end

local function words(group, list, before, after)
  if #list > 0 then
    match(group, (before or '') .. any_of(list) .. letter .. [[\@!]] .. (after or ''))
  end
end

local function comments(spelling)
  local line, open, close = dialect.marks(spelling)
  if line then
    match('Comment', literal(line) .. '.*', 'contains=@Spell')
  end
  if open then
    -- A closer that is one character twice, like ">>", takes any more of it.
    local more = #close == 2 and close:sub(1, 1) == close:sub(2) and [[\+]] or ''
    define('region', 'Comment', ('matchgroup=ipeComment start=/%s/ end=/%s/ contains=@Spell'):format(literal(open), literal(close) .. more))
  end
end

-- Returns the spellings of some words of a dialect, by their keys.
local function spellings_of(spelling, keys)
  local all = {}
  for _, key in ipairs(keys) do
    vim.list_extend(all, spelling.words[key] or {})
  end
  return all
end

-- Colours the words that may be variables too, where their neighbours show that they are not.
local function soft_words(spelling, soft)
  local leaders = spellings_of(spelling, { 'then', 'else', 'do', 'repeat' })
  local statement_start = [[\%(\%(^\|[;:{)]\|\<]] .. any_of(leaders) .. [[\>\)\s*\)\@80<=]]
  local is_set = [=[\s*\%(\[[^;]*\]\s*\)\=\%([-+*\/%^]*:=\|\%(++\|--\)\s*\%(;\|$\)\)]=]
  words('Keyword', soft, statement_start, [[\%(]] .. is_set .. [[\)\@!]])
  words('Keyword', spelling.words.ref or {}, '', [[\ze\s\+]] .. letter .. [[\+\s*\%([,)]\|$\)]])
  local openers = spellings_of(spelling, { 'function', 'procedure' })
  if #openers > 0 then
    match('Function', [[\%(^\s*]] .. any_of(openers) .. [[\s\+\)\@80<=]] .. letter .. [[\+\ze\s*(]])
  end
end

local function ipe(spelling)
  local reserved, soft, truths, signs = {}, {}, {}, vim.deepcopy(tables.signs.operators)
  for key, spellings in pairs(spelling.words) do
    for _, word in ipairs(key ~= 'ref' and spellings or {}) do
      local is_truth = key == 'true' or key == 'false'
      table.insert(not word:find('[%w\128-\255]$') and signs or tables.soft[key] and soft or is_truth and truths or reserved, word)
    end
  end
  vim.cmd('syntax case ignore')
  match('Operator', any_of(signs))
  match('Number', [[\%(\d\+\.\=\d*\|\.\d\+\)\%(e[+-]\=\d\+\)\=]])
  match('SpecialChar', [=[\\[nt'\\]]=], 'contained')
  local ends = spelling.multilineStrings and '' or ' end=/$/'
  for _, quote in ipairs({ '"', "'", "'''" }) do
    define('region', 'String', ([[start=/%s/ skip=/\\./ end=/%s/%s contains=ipeSpecialChar]]):format(quote, quote, #quote == 1 and ends or ''))
  end
  comments(spelling)
  words('Constant', spelling.constants)
  words('Boolean', truths)
  words('Function', spelling.functions, '', [[\ze\s*(]])
  soft_words(spelling, soft)
  words('Keyword', reserved) -- after the comments, since "#y" may be a word where "#" opens one
end

local function other(language)
  vim.cmd('syntax case match')
  if #language.operators > 0 then
    match('Operator', any_of(language.operators))
  end
  match('Number', [[\d\+\%(\.\d*\)\=]])
  for quote in language.quotes:gmatch('.') do
    define('region', 'String', ('start=/%s/ end=/%s/ end=/$/'):format(quote, quote))
  end
  comments(language)
  words('Type', language.types)
  words('Boolean', language.literals)
  words('Function', language.functions)
  words('Keyword', language.keywords)
  for group, operand in pairs({ Label = { language.beforeLabel, [[\s\+\w\+]] }, String = { language.beforeText, ' .*' } }) do
    if #operand[1] > 0 then
      match(group, operand[2], 'contained')
      match('Keyword', any_of(operand[1]) .. [[\>]], 'nextgroup=ipe' .. group)
    end
  end
end

-- In Scheme a name is whatever lies between two delimiters.
local function scheme(language)
  local part = [=[[^[:space:]()[\]{}",'`;]]=]
  local ends = part .. [[\@!]]
  vim.cmd('syntax case match')
  vim.cmd('syntax match ipeName /' .. part .. [[\+/]])
  match('Number', [=[[+-]\=\%(\d\+\%([.\/]\d*\)\=\|\.\d\+\)\%([eE][+-]\=\d\+\)\=]=] .. ends)
  match('Constant', any_of(language.literals) .. ends)
  match('Keyword', [=[[([]\@1<=]=] .. any_of(language.keywords) .. ends)
  match('Function', 'sllgen:' .. part .. [[\+]])
  match('PreProc', [[^#lang\>.*]])
  match('Character', [=[#\\\%(\a\w*\|\o\o\o\|.\)]=])
  match('SpecialChar', [[\\.]], 'contained')
  define('region', 'String', [[start=/"/ skip=/\\./ end=/"/ contains=ipeSpecialChar]])
  match('Comment', ';.*', 'contains=@Spell')
  match('Comment', '#;')
  vim.cmd('syntax region ipeBlockComment start=/#|/ end=/|#/ contains=ipeBlockComment,@Spell')
  vim.cmd('highlight default link ipeBlockComment Comment')
end

function M.apply()
  if vim.b.current_syntax then
    return
  end
  local spelling = dialect.current()
  -- A name is taken whole, so that nothing matches inside one.
  vim.cmd('syntax match ipeName /' .. letter .. [[\+/]])
  local build = spelling.words and ipe or dialect.is_scheme() and scheme or other
  build(spelling)
  vim.cmd('syntax sync fromstart') -- one mark may both open and close a comment
  vim.b.current_syntax = vim.bo.filetype
end

return M
