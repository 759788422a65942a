# -*- coding: future-annotations -*-
#> files status=ok message="the codec future-annotations only preprocesses source; read as UTF-8"


def toast(cheer):
    #> call_sites text="cheer('santé')"
    cheer('santé')
