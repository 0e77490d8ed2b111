package load

import (
	"errors"
	"io/fs"
	"runtime"
	"slices"
	"syscall"

	"example.com/ipe/internal/diag"
)

var (
	missing    = diag.T("no existe", "it does not exist")
	otherCause = diag.T("el sistema da el error {0}", "the system gives error {0}")
)

// The numbers of the errors of Windows, from winerror.h. On other systems they mean something else.
const (
	winFileNotFound       = 2
	winPathNotFound       = 3
	winTooManyOpenFiles   = 4
	winAccessDenied       = 5
	winInvalidHandle      = 6
	winNotEnoughMemory    = 8
	winOutOfMemory        = 14
	winInvalidDrive       = 15
	winWriteProtect       = 19
	winNotReady           = 21
	winCRC                = 23
	winWriteFault         = 29
	winReadFault          = 30
	winGenFailure         = 31
	winSharingViolation   = 32
	winLockViolation      = 33
	winHandleDiskFull     = 39
	winBadNetpath         = 53
	winDevNotExist        = 55
	winUnexpNetErr        = 59
	winNetnameDeleted     = 64
	winNetworkDenied      = 65
	winBadNetName         = 67
	winBufferOverflow     = 111
	winDiskFull           = 112
	winInvalidName        = 123
	winBadPathname        = 161
	winFilenameExcedRange = 206
	winFileTooLarge       = 223
	winVirusInfected      = 225
	winDirectory          = 267
	winCloudNotRunning    = 362
	winCloudNoNetwork     = 388
	winNoSuchDevice       = 433
	winUnrecognizedVolume = 1005
	winFileInvalid        = 1006
	winIODevice           = 1117
	winDeviceNotConnected = 1167
	winUserMappedFile     = 1224
	winNetworkUnreachable = 1231
	winDiskQuotaExceeded  = 1295
	winPrivilegeNotHeld   = 1314
	winLogonFailure       = 1326
	winFileCorrupt        = 1392
	winDiskCorrupt        = 1393
	winCantResolveName    = 1921
)

type codes = []syscall.Errno

// causes words the errors of the system. A text follows a colon, and has no full stop.
var causes = []struct {
	text           diag.Text
	posix, windows codes
}{
	{missing,
		codes{syscall.ENOENT, syscall.ENOTDIR},
		codes{winFileNotFound, winPathNotFound, winInvalidDrive, winDirectory}},
	{diag.T("es una carpeta", "it is a folder"),
		codes{syscall.EISDIR}, nil},
	{diag.T(
		`el nombre es demasiado largo o lleva algún signo prohibido (< > : " | ? *)`,
		`the name is too long or has a forbidden sign (< > : " | ? *)`),
		nil, codes{winInvalidName, winBadPathname}},
	{diag.T("el nombre es demasiado largo", "the name is too long"),
		codes{syscall.ENAMETOOLONG}, codes{winFilenameExcedRange, winBufferOverflow}},
	{diag.T("es un enlace que no lleva a ningún archivo", "it is a link that leads to no file"),
		codes{syscall.ELOOP}, codes{winCantResolveName}},
	{diag.T("no hay permiso", "permission is denied"),
		codes{syscall.EACCES, syscall.EPERM},
		codes{winAccessDenied, winNetworkDenied, winPrivilegeNotHeld, winLogonFailure}},
	{diag.T(
		"otro programa lo tiene abierto; ciérralo y prueba otra vez",
		"another program has it open; close it and try again"),
		codes{syscall.EBUSY, syscall.ETXTBSY}, codes{winSharingViolation, winLockViolation, winUserMappedFile}},
	{diag.T("el antivirus lo ha bloqueado", "the antivirus has blocked it"),
		nil, codes{winVirusInfected}},
	{diag.T("el disco está lleno", "the disk is full"),
		codes{syscall.ENOSPC, syscall.EDQUOT}, codes{winDiskFull, winHandleDiskFull, winDiskQuotaExceeded}},
	{diag.T("pasa del tamaño que puede tener un archivo", "it is over the size that a file may have"),
		codes{syscall.EFBIG}, codes{winFileTooLarge}},
	{diag.T("el disco es de solo lectura", "the disk is read-only"),
		codes{syscall.EROFS}, codes{winWriteProtect}},
	{diag.T("la unidad no está lista; mira si está conectada", "the drive is not ready; see if it is plugged in"),
		codes{syscall.ENODEV, syscall.ENXIO},
		codes{winNotReady, winDevNotExist, winNoSuchDevice, winDeviceNotConnected, winUnrecognizedVolume, winFileInvalid}},
	{diag.T("el disco o el dispositivo ha fallado", "the disk or the device has failed"),
		codes{syscall.EIO},
		codes{winCRC, winWriteFault, winReadFault, winGenFailure, winIODevice, winFileCorrupt, winDiskCorrupt}},
	{diag.T(
		"no se llega a la carpeta de red; revisa su nombre y la conexión",
		"the network folder cannot be reached; check its name and the connection"),
		codes{syscall.ESTALE, syscall.ENOTCONN, syscall.EHOSTDOWN, syscall.EHOSTUNREACH, syscall.ENETUNREACH},
		codes{winBadNetpath, winBadNetName, winNetnameDeleted, winUnexpNetErr, winNetworkUnreachable}},
	{diag.T(
		"está en la nube y no se ha podido descargar; revisa OneDrive y la conexión",
		"it is in the cloud and could not be downloaded; check OneDrive and the connection"),
		nil, codes{winCloudNotRunning, winCloudNoNetwork}},
	{diag.T("hay demasiados archivos abiertos", "too many files are open"),
		codes{syscall.EMFILE, syscall.ENFILE}, codes{winTooManyOpenFiles}},
	{diag.T("no queda memoria", "there is no memory left"),
		codes{syscall.ENOMEM}, codes{winNotEnoughMemory, winOutOfMemory}},
	{diag.T("no se ha abierto para eso", "it was not opened for that"),
		codes{syscall.EBADF}, codes{winInvalidHandle}},
}

// Cause words an error of the operating system, without the path that it names. The system's own
// words are never shown, since they are not in the user's language. Any other error is returned as it is.
func Cause(err error) error {
	code, isCode := errors.AsType[syscall.Errno](err)
	if !isCode {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			return pathErr.Err
		}
		return err
	}
	for _, c := range causes {
		// On Windows, Go gives the POSIX names numbers that Windows does not use.
		if slices.Contains(c.posix, code) || runtime.GOOS == "windows" && slices.Contains(c.windows, code) {
			return c.text
		}
	}
	return otherCause.With(int(code))
}
