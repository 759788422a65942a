import unittest
from typing import Callable


class Alarm:
    #> callbacks name=on_ring calls=1 shape=named rule=null need=null
    def __init__(self, on_ring: Callable):
        self.on_ring = on_ring


def wake(something):
    #> call_sites by_name=true
    something.on_ring(loud=True)


class StoreChecks:
    #> callbacks name=assertEqual calls=1
    assertEqual: Callable[[object, object], None]

    def test_size(self):
        #> call_sites by_name=false
        self.assertEqual(1, 1)


class Unrelated(unittest.TestCase):
    def test_other(self):
        self.assertEqual(2, 2)
