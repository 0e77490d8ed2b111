package relay

import (
	"testing"
	"unsafe"

	"golang.org/x/sys/windows"
)

func TestOnlyTheUserHasAccessToThePipe(t *testing.T) {
	link, err := Listen()
	must(t, err)
	defer link.Close()
	conn, err := dial(link.Address)
	must(t, err)
	defer conn.Close()

	pipe := windows.Handle(conn.(interface{ Fd() uintptr }).Fd())
	descriptor, err := windows.GetSecurityInfo(pipe, windows.SE_KERNEL_OBJECT, windows.DACL_SECURITY_INFORMATION)
	must(t, err)
	list, _, err := descriptor.DACL()
	must(t, err)
	if list == nil || list.AceCount != 1 {
		t.Fatalf("the pipe has the access list %q", descriptor)
	}
	var entry *windows.ACCESS_ALLOWED_ACE
	must(t, windows.GetAce(list, 0, &entry))
	user, err := windows.GetCurrentProcessToken().GetTokenUser()
	must(t, err)
	if allowed := (*windows.SID)(unsafe.Pointer(&entry.SidStart)); !allowed.Equals(user.User.Sid) {
		t.Errorf("the pipe is for %s, and the user is %s", allowed, user.User.Sid)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
