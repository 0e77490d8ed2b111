package vm

import (
	"unsafe"

	"example.com/ipe/interp/internal/vm/form"
)

// The fast loop reaches registers and instructions without bounds checks, which
// would take a third of its time. requicken has made those checks once and for all.

type registers struct{ first *float64 }

func registersOf(all []float64) registers { return registers{unsafe.SliceData(all)} }

func (r registers) at(i int32) *float64 {
	return (*float64)(unsafe.Add(unsafe.Pointer(r.first), 8*uintptr(uint32(i))))
}

func (r registers) from(i int) registers { return registers{r.at(int32(i))} }

// bits is at for code that only copies and tests a value, which takes less time as an integer.
func (r registers) bits(i int32) *uint64 { return (*uint64)(unsafe.Pointer(r.at(i))) }

func bitsIn(x *float64) *uint64 { return (*uint64)(unsafe.Pointer(x)) }

// boxes reaches those of the registers in the same way.
type boxes struct{ first *box }

func boxesOf(all []box) boxes { return boxes{unsafe.SliceData(all)} }

func (b boxes) at(i int32) *box {
	return (*box)(unsafe.Add(unsafe.Pointer(b.first), boxSize*int(i)))
}

const instrSize = int(unsafe.Sizeof(quickInstr{}))

func (in *quickInstr) next() *quickInstr {
	return (*quickInstr)(unsafe.Add(unsafe.Pointer(in), instrSize))
}

func (in *quickInstr) target() *quickInstr {
	return (*quickInstr)(unsafe.Add(unsafe.Pointer(in), in.a))
}

// runFast runs the fast loop from the machine's PC, and reports whether the clock ran out.
func (m *Machine) runFast() (yielded bool) {
	start := &m.quick[m.pc]
	if start.form == uint16(form.Slow) {
		return false
	}
	stop, yielded := m.fast(start, registersOf(m.regs))
	m.pc += int(uintptr(unsafe.Pointer(stop))-uintptr(unsafe.Pointer(start))) / instrSize
	return yielded
}

// isSmallWhole reports whether a register holds a whole number below 2^51, either way from zero.
// Adding and subtracting 1.5 * 2^52 rounds such a number.
func isSmallWhole(x float64) bool { return x*x < 0x1p102 && x+0x1.8p52-0x1.8p52 == x }

// quickElement returns the list of a register and the offset of an index into it, or nil if they are not that.
func (m *Machine) quickElement(whole int32, index float64) (*list, int) {
	l, n := m.boxes[whole].list, int(index)-1
	if !isList(m.regs[whole]) || float64(n+1) != index || uint(n) >= uint(len(l.items)) {
		return nil, 0
	}
	return l, n
}
