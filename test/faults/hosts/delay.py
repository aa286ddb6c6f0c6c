"""A delay line: a TUN device that gives each packet back to the kernel a while later.

It stands in for netem, which many kernels lack, and is in Python because Node has no ioctl.
Usage: delay.py <device> <least milliseconds> <most milliseconds>
"""
import fcntl
import heapq
import os
import random
import select
import struct
import sys
import time

TUNSETIFF, IFF_TUN, IFF_NO_PI = 0x400454CA, 0x0001, 0x1000
IPV4 = 4

name, least, most = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
device = os.open("/dev/net/tun", os.O_RDWR)
fcntl.ioctl(device, TUNSETIFF, struct.pack("16sH22x", name.encode(), IFF_TUN | IFF_NO_PI))
print("Ready", flush=True)

held, has_delayed = [], False
while True:
    wait = max(0, held[0][0] - time.monotonic()) if held else None
    if select.select([device], [], [], wait)[0]:
        packet = os.read(device, 65536)
        # The kernel also sends IPv6 announcements of its own to a new device.
        if packet[0] >> 4 == IPV4:
            heapq.heappush(held, (time.monotonic() + random.uniform(least, most) / 1000, packet))
    while held and held[0][0] <= time.monotonic():
        os.write(device, heapq.heappop(held)[1])
        if not has_delayed:
            has_delayed = True
            print("Delayed", flush=True)
