# deflot 0.4.0 for xlwings Lite: lot sizing for a vendor and a buyer when part of each run is defective.
#
# Paste all of this into Lite's main.py, and add the lines numpy and scipy to its requirements.txt.
# Choose Restart in Lite's menu, and trust the workbook if it asks. Then try:
#     =DEFLOT_OPT(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)")
#
# "deflot new lite" wrote this file, so do not edit it. Its source is the folder addin/deflot of the deflot project.
# The block at the end is that folder's model/ and cells/, without comments, and packed. It uses no network.

import base64
import bz2
import importlib
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func

# Lite makes a real error of these names only, and only if they stand alone.
ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


def _solver():
    # It is unpacked on the first call, in place of any other version.
    folder = Path(tempfile.gettempdir(), "deflot-lite-88fe9fe3")
    if str(folder) not in sys.path:
        texts = bz2.decompress(base64.b85decode("".join(PACKED.split()))).decode().split(chr(0))
        for name, source in zip(texts[::2], texts[1::2], strict=True):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(source, encoding="utf-8")
        for name in [name for name in sys.modules if name.partition(".")[0] == "deflot"]:
            del sys.modules[name]
        sys.path[:] = [str(folder), *(path for path in sys.path if "deflot-lite-" not in path)]
        importlib.invalidate_caches()
    return [importlib.import_module(f"deflot.cells.{name}") for name in ("functions", "errors")]


def _arguments(**helps):
    # Without these options, a column would flatten into a row, and an error would look blank.
    def described(function):
        for name, number in helps.items():
            function = arg(name, ndim=2, err_to_str=True, doc=HELP[number])(function)
        return function

    return described


def _call(name, *arguments):
    functions, errors = _solver()

    def for_a_cell(value):
        error = errors.split_marker(value)
        return value if not error else error[0] if error[0] in ERRORS else "#VALUE!"

    answer = functions.FUNCTIONS[name].call(*arguments)
    return [[for_a_cell(value) for value in row] for row in (answer if isinstance(answer, list) else [[answer]])]


HELP = [
    "Good units that the buyer uses (units a year). Must be above 0.",
    "Output if the line never stopped, defective units included (units a year). Must be above 0.",
    "The vendor's cost of starting a run (per production run). Must be 0 or more.",
    "The buyer's cost of placing an order (per order). Must be 0 or more.",
    "The buyer's cost of one delivery (per shipment). Must be 0 or more.",
    "The vendor's cost of one scrap removal (per disposal). Must be 0 or more.",
    "The vendor's cost of keeping stock (per unit a year). Must be above 0.",
    "The buyer's cost of keeping stock (per unit a year). Must be above 0.",
    "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). 0 means no defects.",
    "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: the plan and its cost.",
    "Optional. One of integrated, unequal, single_disposal, non_integrated, rounded. The first is the default.",
    "Optional. The smallest shipment allowed (units). Blank or 0 is no limit.",
    "Optional. The largest shipment allowed (units). Blank or 0 is no limit.",
    "Optional. Shipments must be a whole number of packs (units). Blank or 0 is no limit.",
    "Optional. One of these, or a row of them: unit_cost, salvage_value, rework_share, rework_cost, screening_rate, freight_rates, service_level, weekly_demand_std, lead_days, lead_days_std, min_order, max_order, step_days.",
    "Optional. A column of values for each name in term_names. A blank is that input's default.",
    "Good units in each shipment (units). Must be above 0.",
    "Shipments from one run (per production run). Must be a whole number from 1 to 1,000,000.",
    "Scrap removals in one run (per production run). Must be a whole number from 1 to 1,000,000.",
    "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: total_cost.",
    "Optional. The name of an optional input, or a row of them. first_shipment and pack_size state unequal shipments, and step_days makes the size the mean of deliveries on set days.",
    "One of fixed, uniform, triangular, beta.",
    "The rate (fixed), the lowest rate (uniform, triangular) or a (beta).",
    "Optional. The highest rate (uniform), the most likely rate (triangular) or b (beta).",
    "Optional. The highest rate (triangular).",
    "Each lot's count of defective units, or its defect rate. Blank cells are skipped.",
    "Optional. Each lot's size, or one size for all. Omit it when the lots are given as rates.",
    "Items with the same route share a truck. A blank is an item on its own.",
    "What a trip of the route's truck costs. One row may give it for all (per trip). Must be 0 or more.",
    "Optional. As for DEFLOT_OPT, or status for what DEFLOT_CHECK would say. Omitted: the plan and its days.",
    "Optional. Those of DEFLOT_OPT, truck_capacity, unit_load, policy or item (a name); or a row of them.",
    "Sales with a row an item, oldest first. A blank is a period that is not known. The rows share a season.",
    "\"week\" or \"month\".",
    "Optional. One of demand, weekly_demand_std, expected, level, method, or a row of them. Omitted: the next year by period.",
    "Optional. How long the stock must last: the lead time and the days between orders. Omitted: one period.",
    "Optional. For level: the chance that it lasts those days, such as 95%.",
    "The day of each delivery, in any order.",
    "The good units of each delivery. Zeros and blanks are skipped.",
    "Optional. min_order, max_order, vendor_stock, rework_share or screening_rate; or a row of them.",
]


@func
@_arguments(demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4, disposal_cost=5,
        vendor_holding=6, buyer_holding=7, defects=8, result=9, policy=10, min_shipment=11, max_shipment=12,
        pack_size=13, term_names=14, term_values=15)
def deflot_opt(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost, vendor_holding,
        buyer_holding, defects, result=None, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """The best plan for a vendor and a buyer: shipment size, shipments a run, disposals a run and cost a year. Under the policy unequal, the first shipment too."""
    return _call("DEFLOT_OPT", demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, result, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@_arguments(shipment_size=16, shipments=17, disposals=18, demand=0, production_rate=1, setup_cost=2,
        order_cost=3, shipment_cost=4, disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8,
        result=19, term_names=20, term_values=15)
def deflot_cost(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result=None, term_names=None,
        term_values=None):
    """The expected cost a year of any plan, such as the one in use today."""
    return _call("DEFLOT_COST", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, term_names,
        term_values)

@func
@_arguments(defects=8)
def deflot_ea(defects):
    """Ea, the expected value of 1/(1 - defect rate): units made for each good one."""
    return _call("DEFLOT_EA", defects)

@func
@_arguments(defects=8)
def deflot_eb(defects):
    """Eb, the expected value of 1/(1 - defect rate)^2."""
    return _call("DEFLOT_EB", defects)

@func
@_arguments(kind=21, first=22, second=23, third=24)
def deflot_defects(kind, first, second=None, third=None):
    """The text form of a defect distribution, built from cells, for use as the defects argument."""
    return _call("DEFLOT_DEFECTS", kind, first, second, third)

@func
@_arguments(defective=25, inspected=26)
def deflot_history(defective, inspected=None):
    """The text form of the defects seen in recorded lots, for use as the defects argument."""
    return _call("DEFLOT_HISTORY", defective, inspected)

@func
@_arguments(demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4, disposal_cost=5,
        vendor_holding=6, buyer_holding=7, defects=8, policy=10, min_shipment=11, max_shipment=12,
        pack_size=13, term_names=14, term_values=15)
def deflot_check(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """OK, or in words why DEFLOT_OPT gives an error for these inputs, or what it warns of."""
    return _call("DEFLOT_CHECK", demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@_arguments(shipment_size=16, shipments=17, disposals=18, demand=0, production_rate=1, setup_cost=2,
        order_cost=3, shipment_cost=4, disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8,
        term_names=20, term_values=15)
def deflot_schedule(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names=None,
        term_values=None):
    """One item's run, a row for each event in order of time: the day, the event and its units."""
    return _call("DEFLOT_SCHEDULE", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names,
        term_values)

@func
@_arguments(route=27, truck_cost=28, demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4,
        disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8, result=29, min_shipment=11,
        max_shipment=12, pack_size=13, term_names=30, term_values=15)
def deflot_route(route, truck_cost, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, result=None, min_shipment=None,
        max_shipment=None, pack_size=None, term_names=None, term_values=None):
    """The best plans for items that share a truck, a row an item: shipment size, shipments a run, disposals a run, cost a year, days between deliveries and days between trucks."""
    return _call("DEFLOT_ROUTE", route, truck_cost, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, min_shipment,
        max_shipment, pack_size, term_names, term_values)

@func
@_arguments(history=31, period=32, result=33, days=34, service_level=35)
def deflot_forecast(history, period, result=None, days=None, service_level=None):
    """A forecast from sales by week or month: the next year by period, or its demand, its spread or a stock level."""
    return _call("DEFLOT_FORECAST", history, period, result, days, service_level)

@func
@_arguments(dates=36, quantities=37, demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4,
        disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8, term_names=38, term_values=15)
def deflot_runs(dates, quantities, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, term_names=None, term_values=None):
    """The vendor's cheapest runs for dated deliveries, a row a run: start, end, units started, good units, scrap, disposals, cost and status."""
    return _call("DEFLOT_RUNS", dates, quantities, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names, term_values)

PACKED = """
LRx4!F+o`-Q&}SrH17blF5mrN5P$#w|NsC0|G)qL|8PPWAPPJ*_MQPy0AU%MzFQATwufJHBKvf8DLOEWG%P#709m+uy=o*-001|A?P-(1GSLK*
g;tD>W^35)$~EcsdESDpXi=?AwR$<sTSwPxb1gER-Pv<$J55=z+f-4TVDb;W;4X%?C7W*p?&LkA><3p^+cldQ1uB#j9)_X^o!ihI=boA#-t9pU
6WbGMw30;;RZ3C-0000000000C0e1&*6%m~0HTK24FCWJnrIGvg{!pmt7biToZCcD>YBOrjUP3dy}rp;+*^QY_sIHsYJKtG2KIH{&AW?h?tSOc
_3E12GzwE}cYDq~<J+zv@{X#MsQ@Sdqcslh8+NF>RwO2GT#6?9-FonvxpzGVtXe^?>?K!D_GRiIp<Z?)m7R5V6y==VQEWNxJ+n&N8&7cUyN<8E
z<pau=iTk?_cUl|82|tj1JD9}?D-FUQAfBBObIg^iX(DgFTMc!Np*_&b$!0Gsas=7_MEKCM|XD48@Fhh>sz;W!CSE5b1m?Tamp<`x!t;Vbr{sq
M(*0n)7;+5+fK~6?cjTTb$#jD>yUD@I{Vk0RqbM^IxE~>Rs&l*GDvb8-1I%@x>D}tDBGpMoi6Oo<shm@GFx%M*=YB$?`>OZyHzRxTGO4k4a=74
psua$&IK!8_aHuvXbe;+5(NNJdeo2&zP0wZz2E@t?Xd3d=$%(CkUL-on-hxrp8FqQ(g>v#BD5W4_FbLtDbCF{#brA0W2Bwg=RVk%toK^&Yanj7
Y_+mT-zb-Q4twXwd>UvV5D*XvlT#)^FosPu2+A-`s(PCeHl{#rLqGrk2~2_^G(ib8(Wui@{Y{kgO(V)1B-2kwWW>+_8UO$Q00AaaQi@HaOqhn$
86oHfhJla<f*yv5z%-4hFaQ8eH>RM3q=X0)Oo1|KN##99sp@)<QR;e()ByB{s2TtO000005U7L+rkVl(Koe8SX`=+up`vPdlT6ZS>Kb|{lo|jA
fB+=YL?D6)WQG!HsKlBck5u(EdLgEsp!9)|&;S4c00aBqf(PvXL%sd4p8nGZ=-w~V_kN}QhjZ~Xo=L};jXvP?6`=`+5V!CCai_JX<vK%_kBdbd
Xg*sVG+rFzUxPHy^Q}ciI<+`!6+gLeG;Kf7LW#B=(?8MG!ctM?8lds9M?|`Ru@6Tuu>o0dDvRoJs-LFs%XrD=1e*)>N}?l<12OMPi#7f1$e@Zd
x*pE?yBLU~`LeJ37NPztM0TE-9J3&muvNAiR%btLF=m=yw<bY-Y3C{&bX;w3tA<jo9xrUvoNqg`N{D`F<~_QBzNhUkYl&`D^MmC=P&)CT^ovPK
7@Y3?yWT8N7C+wWF^H<X+rnPj$(4=x894NAk=?&G#yhVb_g7KE&MnfxVkJ^!lH`-mGI#Z<FA!-$Tc%5C6xfnL(Nm==ltSumm@h4sohE}>nCjwK
LyBS)>QxobK@vq$C*xe5lczMpH)f<pd-=L&-0XU%Z{*Nm%%)3Iwo37H{Ioi7*KMS{F|1E@Fa38(2=I@GG}mY(S~l8>q`}IS7O$so?Q3hamEkcD
hNTqhpC`_Pl+T(`sp!nzJ7<<>F+>K@Hq;+l1wl`xy_)x@W@KKTyzAkkd11)cn;KQE0S@l-+YMii@55VWY4o!ZJlU!uZ@xO?Mf9avo-PhEzD(b2
*r07H3M>++mJi&I?Xz^THB4JrH{sIFJn+4d%JHM}>)a=t50o@;qv1is-t}+$=z0-~cyCPmEu%H}%xM#HO`;~7RW2n8e=L}@+jXn-6Ma*^R|GsY
F;nLJ^V28j<GxP~MZxJir%s3RPCRPmd?oEpeiYH2u*LVa7AxVy@WzZ@5!E|I*EcN=gxiH}pd~r*@`oL-DyrvFlR^gJ(q>DOX~%{&h)skcr@CP!
WczK#{($m9;*S4AfW;SMxyFybXMQ0{fTD{~{-#jIvRS(f{?fax;Xxr>KNn4ll7FD3kA+9=t#Wx(DuHq&z!_8TFj9jBk~EqjD9J*2+of|wrZSx%
I!2lW>9$kVI!{SF_~1RTc0s>(1BSxU_FDUx)JF>x9@}vUe=qF1UcT+@nq%jk)E2W@DPkcC#7m8HcStqjWh_k!$al(dx&~TM@-fzv6jBV&w1lEX
O^r*{k@>fNZX$uPopWvNlDwh3<1I_?gX)>8hbI3w7f$q{AttFxsATEYTaUjP!M-w2wTdW5jcGLs(crCF3+=0i*r}&kPT5AK(o|Dyb2EPS7>3c^
IMq#zC9-B_Bo|!uD0OH{Mxi&XnbpiR6+?>}r4xCatED<_w$~4A;F>g71@Q5PVcRH(_GMwNX|J7~xZZ4BDdL?irF>M*>|lz4m(4kPURJ?*xfR^l
Q+-Q~wvtJA>SKCyWb<T+7Zm+T;!-Ii4Ot)r>{!)A?dsM$EZ7DrK_E(bKNA2zDYX)dQPK|7RHw~hG$|ib7^IH4)UUl<f=PH__+Z~tuJtfoFH=iN
iXY1#%jWgwu<f<W`%HF?BD^uBg|g|1K!v8^0Vrk`9JNj@8lR=X(=0=VL-Bj2qQRe3yT4yuVKmQVo;CHzRQ`9>JstIVehG;Bb}qGmiZAoC7-LYX
{4MXzpC^v35TbD|4r9Yz7L4sn6cBa4<k6=d6-R_Lp?%7wyNyUPpSnJ%t9hsSEM&JFeB|;b%k`^>rQV;ZH#euHAKT-^jT~wjiaA_kLLs*aX^eR{
-NCg6E|%BkM2I|8{grs)m=AJ0kC(RjyxC4q=<Xz|D%skEF<#8(>mV9$Y~Be1P`?xUF!71YWp*9XQp?UiObkSbAdcmKSHawk9b_%FzBZ7wEUcr-
k6&qo{%RFtRZ(J?UI(|;M|VyAYMC7@y!k4TV<V#~Zwn)z6_6=q?7NAS-FJ`Y^UvGj&x^~6${h%HeqJbIW49hyA0(bdM5<=Um1P5R`cn^b5Ru#N
QMs`M!9^e+B})+L#XwCn?k!B{z&zK1ZI?2F#pbC53Xsw2)hr=km1Y7{c6eHsC!4cqxu0HqTag|bD6WH%{`{5Ii1GAHM=8lpgtwxw=_FoaqKv4t
Q4GvDbR%q0Q8h~n(M5|l&(AtJ%%^*#v%flx?|n|GX{1)(sjt|f(tl`MPJSG%D>$sEs+7(uWS?uV-x%!o+L@|CDLpYoU$wPD_WuH=#A4#Lx(2WI
aVFK{tw%>}9&6<hG;3cU?N{Eh9HKRkg$WSU1*-*3of!X!g%8MpArg@d13=KzM95H4MNAYCEeK3fQBf;HMJP}eF+og4M3D(VQ%X@lQZzJxQ$Wx$
Bt=nCGXX^n096z<NlQvJ4FD7cAxlLuL=_Sgpv6MclL%2nNL49ILo-DM0ZTP82@(+@K}8`$R8&AwM95Q16iQIFL_tv`R4r053nZ;l6bVHwR7e!k
G%G_u6+%%-Nf8rB6+lo@!~;u7MJ*)&M1=xUEiBZ~l&MIRv;jbbLQ_ma#Yj;^MNm==B@|U5F-pY5L{d^T6f_i2(9nDLY3lb|yS2`Rp@HA?NAsm0
)_((kjN9WnC}{|ULcdc4nvt?fQzQukU&65cBdJAxer&BUu@Qn0Y`+IuN(0VUK|xXDc;*o(N(5L#n|VseDHL~P`t|&~H15-l<SrByVu}uoGX=^O
SoWm5!vh8C)F7sr!#L4HRQJNBJEalEB2P<Mo$xUs!&o9natxweGY0eU;(i*wd)K0j$bybZ1CD9{5^J+{UgJ5f$eDSliZdK?;O<K46~l2CQ!rGx
N;poLtD;LcryURElg{OxJUj7nCW?wGHVl6re}=D3F@JV3U)OU=HkKz_aOZl01x$c{c;;=oggOAo%#F)H3P6ZeouG33LhTg+rpq!Z41M>_r`@AP
Alf)ng?^91<X9_Gjw&lg>`}#Pvs&fhyEXE(B#BSj!r}M=m1Lam$RHRe7Cc}HgIw9Gze`jJlUt2qxXyz4u9uj!)M#{_!pc!uJH$R1F(IKDX6Ujn
3+C=#EjUKS@??-ToawBLzh(UQyXiGUJb0s-(^KMKXl9!4RV;d=Sni}oG{x@6K3mF9iZ~Qc7lqPy?t3|r(4c@zl1cLisHHy-8+e8F(Tb}&yOg9W
z$%Pa+ObIb4}W?36_n4HhvAa{lRaxXjLd8J{J%Xo&bnuZ3-GYgbjWTUZggL>i6Z&S>v%?xIsIQ!TW7FrY1OnMNLnt3S|7@KO5e#unaSS>^uF`M
U2X$WzR>(qN5EbUN`YA~`o5GXmwl|#=h4P?gNpCZJBrlF*?*XR`wJdXsA08b!7MbF4%ZJl22AI5HlIjrzWm4f#<%@9<^4H(Hc{6}e%9xI#4g+9
rZ>N)QpkyOc$be_LHrF8mGEyNoP>8mZ^t>Rj`*Ys5G2EK{l>MI2V$1AsTboZ$AD=&iz2b8l*c#|Ie5_mkkjHCzPmK*DJLfRJo_l4e6kBvdwCwr
^W}X1Rhr`|IFfy5`Uxa`AbxJ-og@%ILt8Ki29N9C4fluHj*&ET_^$2ol#V4#p^O98Df<;?DKn!;d*9@o3Dy3IL`hL@qxmA6ji)_L2@N#$@o`f?
fIz#mlk8SwHBvl*BuJr~w(G0J31pu^6>;>YfRLPOnjMd6++~xSV#+q0%LSn(z>P(*dDaT=Z`+>;84MXPWZ87{WfI8kIf%6KwB?@w6_#8dJ1y~1
!Y?%yk}i3(D6HP#8>EVqiq(V&3L&nv(S9;bWP3#Gz{qZE$@L+!ky$F7umeaw%`1l5ZhdLWMP-GQ`a-lSl!8=?@@E@?k(T*#tmKF&2>FaN^WZN?
-Au6TWqh9Fl`B_4wSfyVoSn<!J=LRV%93>xS0rbBBe>8JF{041#{qVdg$GsAS+p9LsdNOZs2N-9{*OR_TkHxTpcA>l)4KV5d-YHz$yp4QIdZAL
bPf!qR>x8~m_JEL5zK;6`xOaAA+}L_Dvu-OrqP2w=gYeZE$9}5h$0@t$Di2I9IBN63z~%M<hpXU))yh2LbwNJ6`)xIv*g*vchdpr^BLtT2Z>#~
p?c|7CZg;1oZ<8Cytgx+UG1Kdg;!NkY?_bRESdtdS>$jHDPqoA{F*Pi-*KAdp|<!uV?fhPACJd|JbvC^FPW04B9iv%=kxElVCQ`P!To&WU$R!)
5n92c5sUO?dqE7WL{~Z<70UbRc@n{aXo>rDIoE@lH6PVLIeb(8COesNB%k6_G;wm;oOe6TX)8LIir1fP#$_t$l`$e-awZM4C8Nph-(Tc)u|T@t
G}Lk-D@Vlc?lIN7Q`C6*^WL)(Um#K*LaM4R$x_72S8S%PT1;vM+{R^2WRjatk=(NDUpJ&%*YU$WsO8-iU(It#{7E|3r2fwK$Fx*h9sO8{HKs!h
DUM}};APDW!$mOaPXi5{YR{JDE;=2_qWIUb3Xz$Tn49Kd?i3WDLvK5XjZcgg{A5+eY~o6vc_+(Z!1FrFkw#rnQC|u<M3l+ImMF_0>1JNeW)UNO
<-a$e<;e$$Y4!>^-ijVxBu$>@x!oasy04a3ka?w=(F`Emup|~Ds$rFuNg<Q7pP=1Zb&-`})M~A)7Wt>}XKy)gE2CEBS#{Cwtzg65_<y<Yr4S<R
hr0eBN9kYe{_5p5)q?}}H5o2#E4tA`C=LEYCLR^07wLr}rYNrbZ^#G%T*$H4_EbLU<39RdUnm**!U@mCwd*~l#pI6^`kBL*n9?UDq$$923>KbO
=KY3}ilUPB{T;W#<|*k!y@MW;*;DE|73??dh4Ofaz}q{rRxMNBe6Y-A{S&ik;xZkGABVQzo7Nkqz1dBDEcNrr)Mw9ko6r?pC~d^&<ew~ughdg1
Gqcn@l(lKS8h8HCh9G8c-;Yq?j{JL9&A4Zr@JFApFEhNdpw^XX$y9IM{34KDxj{10gt$=#o86NHpLVcvbN66LV=B$vW+b3+Ep)ZRq{7Zsw7%_q
LkXa{p=4bt5zNR7lD9qFdwMQ?3O{U$`6!w8OO7(+p?#k9Z4{FWtM?TEf+733h(~w}9NV}anNW|Fn2yY+dcMMA@{?OtE0y7vOfgj4@l3fGAmb@T
YHEtO7w^uATk|2u5RmBpNsRn*%%O)pO{up9zi5-8!}jG=n^dx46!)sH2+~+LW7fEmeQ<4NJL&PCpJT3<vMTt_xx?QXNXWc%K4Z+kIcU^(OL|o;
F*D<2mQb3DJUZpYSA|>79SBhCcXaOTTM!H>tg@pz;$By%h@g`}tsRCL?bGvc`=~aWk}V3&gJyC_Al=!)W!-`}wW-#8l6srJeY!bU_N{U4KW@3?
&U2F*#@ovjlO3_*Vp8%%zG5`|y?$xe%D`LOH9{FiRAn!wm88I)jiad%0-?+ZB+>pAv+tm_XsLkBF*&rB12G2e%4*IvH6`YBV<1`L^hK=c=QlZy
ceY=>bI!bI?Ja6Udqc^}v?*@<SGM9LrNbl^VDV*#ypHj}8Nh|o)zBWj(?rUX4Pcfqila7DxU>QX3^S2$HYeHbu0V{6rYN8;11qrTFryL5lW#K;
MW|ks<19^gA+A&rMrLZxOdta`y#<{Y9cb`F-a;x0mOLcjr&}ulIrG_3<g!z|jZ=$ImEGj}_1^=(Qa(h!_r$at79}s1l!i7kqH4KSU7^^zu8i+-
V#YzCL|B1}w51-`E7|Eyd~c1WaVTGzOdI#g1WUb?+4+Wdd&(Iodve?(agyLp`kl-~n(hRd#&G?+@@LhZxV)7Qx%e-keBpRj9OW%<^4!k~Dnl}=
y!*y-js;5)r(ziN$SGFbu)$7ve2Rxu(Z$*XZZI%3d{Krfm9m#=2oO6TI;M45e3ZqdD>E8IN^MbypynCA_pfu%aJ|K+O_rKxt>zWh(9US9WixL=
kH^;;SEnu*(JEZ`?XK%cHikANTAf$S@t07RO7eVWX?auct$EYFZJCzWT;n>M<M;r9KSBfbV1PXRSuzjxgYlQq+1||phzOde<p8HA0e}sbLC|IC
Z<&|-2>p7i{U+fPeHTHD(P1+V1yrs-LMSGyR3CTV@)>=%pTiOEKR-V`uquWERDrA%Q#<S2UyH^D*l<jm_+90^%K(A22@x=)7eapUvYMd<>O-6R
57{rv#O?2$2*h*jr^8ICB}A0laZH+-W0HRD+4(;&8u}>OXZ4ZK()d^=RD(PW_Co$IIg0K7XFyVeEs#8+l1|zT7%YN-EoOIabZC$#^C7X3A+`!C
ixEJ0<IK9ln-X^osPXigHhjOg6u?UYlp_uXGg}O~`)f+p`Eb<T^*c{XVJIvouWuW~D3ooAG}vwgPc6AQ(3$7N`1Tw&Bg3C>@Egw4pJE}~D*YUo
G4_>a7}LNk2wrcVIbwmXFJS+%hq4S9S1wjm_bzzSx&L;8UQ3A~B$Jltio_@#>WGX&FjNb}fkh}gE1Z!jR5c5vzWWTTb_D?$T@VZ$qX{etgYbB~
pc1Nbm+{p@n2QaNR$^02QEDROPMbBcV6n(l1C%$$xzc-iI?>{ON<gi|dse1s4YO}TosTb9n(^V!Th^kJsLwTZfYO8xLNE|f2bro&O_sUC+jS4M
F#bg{Y=kLPTwU(NNvekSn$f*UC9Q<U60N$;_|fH-4tmN_`+eR-1t1VfOd#R!nt7i)dvCa>PnB-`Y^uSDLVQQd(Sk=r6PtiY3hq=Z_Cpsr>A}0y
@l+s!l>@tnw~qeh%;<?vn{4*<P^2g!P-EjaOK|^2KYtFhl=lT7NbBs9#9lC@)gT?ullwks=}a|*)ql}IID2X6quXQiJlqb#m>?+_DerV*%c_`?
P0tQRc95^qkBPr;Z_1s!onVqs%i>skzaV5CNHK<z5dQG2FhGOe@;;MZv#U~NW~2JB(^}Dpl1#`GW)&vs35=bmTaU;PCxv=r(x+IoZ0t5C)~}VV
L02kA3Vr~<f@D<hbz8{#QA^}-lDu>&z6^-+{sVI)I7$*O?Nb=))okds#G+c)-kqG_sGOx&5sl{e!mr8US;nrQhB>PhYw0UKGWn0_oyun4W3zz=
CvwhIuw+o#IrU_4pMcW^#>!ZZvsAx|c&2UZfrg8r3&5d)@z2lXrFEz0dj5zE1$Pt<go9zpfM8*0csQ3Jd1-xxMK)^Xan9~ZMxcbbELm8vh5$M+
a~#@2U%Lpn;KhGT@6R(i_<o69?{n4vd~p71ewOZx<2(=5863v8Wgj&lK1wo}TmGpHXe{u?vIrXC=v&9a3TswCzCGRwok(Z5cOkEm+I5cq2vg`}
Q-v<6xd5tx+X7WZD@P0=zDb1+Z?9~hY&V`a5t@I_dV(bKyhJY~W{7}tq|#WDE=pKoGPE&I1jcPDQDNXB4?Zw*^=xVg>-4|CUq9JnL7&$0e0ium
6M<u?B0?}fxBKTmMDCgGMJ>)QquADDT-@V-1)R<Y@Rs<dffvMYcB1$tB@`3GskK^$2}F_DV5+2%g0NAt?SKI6DW#&y18M{?X6LKdoMDOLwtJnO
>q3N<uh`znX2dPCauXvc$%}H~?cBwlhXl#>l)LMyL0jislYc`O21O0G-lQrcTi?Y$4BYNby~&$yw-Nlc;bMceI`!_ILCN~rCvba{2WZ4akdP~y
T>K51QM11*RJ71kAbK{3P5fcWLNha+LXiR0zq$M^UznC^6Hywyg1C!vHpK_g739dzu~t_E$-~C~QW}vQvdKMrI2#;Rp9|5i#<Dy3@Oh6u4_<p3
=0)&z3OiXf&XChh%t}CmE=li>wKTA-nK`K9eYtUlpm9#uLpL=y1|qPBYPXdZK8bhMWQXh^51+$!k<)gN@N2q}Wkn!5rnJj1VvJWfXI2&vM9f35
w0fuN;M`^e%r9--9!bnq%I93f+>a4LV4?==<CT2w{hT(?geHMaDM^E(W`PvsQq)v?W|_DJMA0rZGt;hh8Wb8HqmWQk5Sem7q+%d!zenkTDkI49
QHyY*y#2IwRZN{S2`327eBnOFxTETPN6tazL==(ZqljBLMfgR<X`<^66r!UbO+m33Do~fim^oN&EtH)_+4o1<?4fVd@h^0Eo~5-LGUhRwNhQ`o
1ahxsud`-&#xfeAB#?+MQHT~Zw-!Mv&682BZvThb*z3Xo9~dT37=%g^l_imorO2|XQ7V;(c+ysfrxr>ZTy^$O$jB(E-M4zOTYvx}B@qT=l%e*R
6qv&5qJj%@sN=#=@~-z;CN(MrQ7s36Ozv+x359El2YSs0F`Z;3e&2q~yFNLdctwe^EUVz|Q({gFOKRAa7DLMdu}Q9F4$JSx88g>2+xPzM9eMnm
SCl~$<*r7iO$V)Acc50%P@)YYbUL(7i}Mh0%+eKK5+~i)6wVfrD^IM;1Ok#hGsmk0_o?@Fb}l5%A(Ou?c>k7#yU)reKQ(!zh`5zmvuR$2RFyJ%
kM||g1PH$@>y}g1f{he`S=C^LTQJ}U5l&;1gO(CVIu!Rrr|7}9l0!Hrc*NjQ`;apt?sb2M?(PEP_ctFR-2!N~4M4gFxOX^)$+I(DGo1KHnLM1#
llI%F`|t6?znk0{jVbHt5tW3YeGdW=T|p^3Q5b?ZlWrSP6O`F3y(P*=T$uq)Iy&nx>yrcu%L$pWp3~_=bg(O?xKP6fE^3;WKJ3#Mmhop<I_=lb
>tyW1q;_!?$x;#&!8AoXc_yZgg%d?JK~PVQ!-Vf=-S4gkdneN=JrmEp_kxlbT{y_4Wq2+~m{a0drNH>#-+r%&JaIg5`_R)vXm~JeaR_QnUwrc8
zr)MRmXy$Ta&RtVmudE}pz<N8{vR2yUi|e?&n^uLI16Vonu-ayV{pjMK=bB_&b{k`<Smsju}7j~cWo|y+w{pB9@EEgr1p0EMO^4s1@A2vNtJdC
B)?qW%hM?c5Uy%&s&is&Ug)sUq$?vV;hstzc9Uqt%s|qK<&0m->UBPm!*%!mu4ymQ+(x)KV?%C4-64x}ppyMuU1SK6Dp4f?AmWQ4KP2fm3{h23
X35ym>+AU(P?2FT>lw!Xs(607Ps>Gf)KwNf+T-!y;^|482~A?5AjM?RFFp+9_Q%509#Zx;Dx-~a90xgTGnou79&R0WjO14g9H|6t=kz{^CY&d6
7jb5gHzL4M*S74BltF4gYs}o2<&uvIC1)&us6L-tB&|a9brgExf(+7)2UL1EoP+mWd3j>;rL=KW*4l?jB573<BDEY1axL68RML1N*4qriAp9=d
>z`WK0getNIVn`aLIhGJ5%PZ*yrFqgqxK8vqfPMwjqdoUEPm(3S}bLZlftBq%Tp}&n)er$rs8oFo9;f`JOjIc=6@1-@8H?*tDl$Wcu^4(@b_>8
e>S>5N3}F+sN`i(@i>0mOU~5iK_1+i!}t2h5AKq!MBs%!+lOOU{i(?kj{atQX7{MNO%4RaX_TLeDNCC+?yEiy1N=75F3xVCxWQCds3Q?rG173F
KTh+rtW2_DmyDcTbHm??{5K(#eCN=zFN{t6T}_XkDoR15{>*=|^dsMX{f#q+B!6C<#QoLsR{(E+!Xbl-5GJ+u<GvL%FqlN@>=;rBb`gyr)UaiT
<FK$OpP`3lbRY=PCj%$4YqgS!6|V^A9yJH%nW|EENMnkr{{Np6bFI$3(b<osIAgm$s2MkCi*CmJ?L7c~%-O+IQ5#D&mQ*tiymaUG&qT%uQ`6Gi
_Ql4ELHWJ9aMDZ8%f|Z`CywmGI}tzO6QaMj-x1%U`Fil8Y7+hHqe_-ya5Q)n(ig5`rvl6yHu8{^NnHevEXAtSXFEinUz(k`^7nwDiDqHdb)~&J
B;&45O{+bC;t&&+-UcWj6r#-M(RtWFA_aAibnFGQWK;0XqOb`d5Wh1FoGJw<s605PX?9y>&j`mvg-OhV;li@uWqQ@66Zw?ns{I$>{M+wcs=hKB
hWW7CX2<!7Z4W_{VO7JIn+(WMQTOS<@KqZ%xna~ekI(c}Ie1xcZ}yilHGXa+F4PuNh9j*-V6E8(V`<@%s&(rzzdMUQzOS~l@Z;M&lgd3!`IAEl
_9mGPhR$(_K6)Ghxu2XpO?<weX8nBFOkSX+gJ#+ZZiiS|l7u*6t=a)UIS952l1N$+?zd{tOBJ2Ex04JNOqnhq>sTzaGLePMtoUC_f(@u4AV`8H
{|Vx~1fC|jrwIu2w+6gC)~1f`Z@msuF^C?d8MC8Dh^xUdDbED*|1*-F(}_wF=}l17jcLMWahJ=iRa2$I8SQJL+dqke$8$MY2?^l@_oT#vNP#)d
7-w^hF{!Lwg<AkF2Gwa?RYN<S(u*wasO&$J*YusorI47?5Y50nr9rtF>#q&RpwdWYG$@)rN3RZ?IJhF2@C!|vUuiSnr|~|p^UoXyC$!-8x*Y7*
ge!<n2Rc2q<uKwSF-R<-#E6ydb*EPujqL!Jqj7NkICsXZxq}>d$|~2nkkVR}qOn&+twN36My7&BQnHSDRjg4kY^~LC&oQ`|r6v$tFX<idlC_Ao
?^{1+CrFlrnd+iXE{<#GU%NzY8q3Zv=jri1R>fIC859y5o~@VW>a|xzu7`t)@KG<T6SL^l@S>YtjNWq`IBt7XNMg#96$M9rb7h!N{4-=qhYGb#
m<FPnV|7L&?{K5gqR3~O`1YylZpn<)DN?+l*fpYsC)p3L+<B8Yr9fEzH&_S9!NdVi90jdo6&V%+3%zy^8ZVAcG-?z#C8=ta9LZKFtf_+ni}st2
WuDpkI<u?J^r%8lNP!SW7DO=@%t@I$HP|o^$|)ohBKzMTnV9J9Da?Snjnh4*S>X;mMJMz(Z{vo|r&&W8F$$IKtD!u@&coK^xSq7XeW}!tKI{%4
l~d!onPpFnE_0YFlkR7ijampG#E|!Cjej=jmC$XuSy;1PY2gibq&|QiYz-i!QY$SqP)wdd?P@MsgT6C!V#c&W87EG!Tt1f+e>fiSA6~DojK|qT
(0ZZguYByHSlenTUnm&qQB5F@HCSsmpBFLXdiB*E8^avk7AU!BiCOMXYpnq+A8T^diLV(9x3ccV({B3KI!@KOso>6>K-V@`lucz^8$(RE#j=fL
Hks3`*ymTQp>0|54nWX+y>{YukX7fnw--E5H_I#J{F5JZ3iKwuX||W;vZ8rBl1%)>Kwtv43P)xV0h!5Fy7lyk1TkoKa7sxOM{_V|q|dt9M37ia
5S_iyHUoO1?XV1s)x$IPDGWRYb{56*m=$j2zEGLCoKEpn&v4jtz(9dm9L*TTCZdb#CtmLJpeyW$2SB<Vh*8*}U}YwNqI-vs!YsC-3XBFl!{JVT
VSV`za@2O8(2dcjeSXP6VuRidrm%;#mQ-!zK9W7FIA&=MRuV)y{z}h*aqE>Fl*q4=iDQK+@2va@C69M<canq|av%zI%r_g@fJx^h<ChWkWXWn$
*N!SH1c8U>MQd5%4&pjXIc_>*&7Yc2J@vBo6Q{X$a$~8$#Z!n@e8i9$^vLh@_OtcL&PG_tLpIt;bnmJ)Y2J#g{r2%S3<m=Hx3W!m^LBDC)g@@F
5l4kbpVgADP^0H>+dJ+JomMD>YFne?BH=_Of#O(=KYcHP;ERsNWaMx%frlhejF2FtEWNPiTM(g?mECqM>_-Z9weuRSYAa|A@_oH*3sdo_I$lZT
cv~IP&j;!!SE&7WWaAEb=j)l84}y2w4`a~<Up;ihIkg2%l!!zKB1t&tE_h9JQGK1b)<M%aydeeJn0pKJ5}6A%WmG^p)rCrP(*kKDEM&ZE?vm{b
S4vbc;6Qtj2OvTK$1;;K0b+=?JFC9n_WZO=rxjF2zMeem!Mn%V>&E&{lcuvrM4d5IB9bNzg`XEuBNW}I-QX%1$@M)ucKRN8-6DiXWzqVH2_|%b
PW+Okjrd6~&0!|<3N&@SMhj82FP_ZR9c}%+F#2%K@1r`gZBm@ldV@j2DUVn7erllL$Ep&!H&k%hp@ZDQP#g%%mQ-RrWIMPGyybbPe7<SYewd>p
j{z9f+PFL#p`iw9OQ;}{P%uFqM*$?v&iB6@>!?!A6BZfyH0~=kWzo;m=HTYaK=>aJ)WuR&6crE@4Fxo`6tq-SMN}0r0aVot&_Pg=(-cfJ)Ra|J
ku(ui2~tHh6%-XEFi}M!MNv^mP|;LD6GclCOi&RdOH4$9!xJ$PQWXU>5fMmP;opq-oVfT^9_$ciC>FYh<RGn&hHIZ-n?D8_6Gc)nW8PR4w*B5y
I4jy0-G4O`IBmpvQX`Q1w4X_+=r{GQphr~z!+{i@x@4GJkI&-bPV=ud^y^XAB;aHXNVy~x3I_Tr3tmsdmMOwnxdk68*mAo7!s?5*1x9B}y-dRk
y+Ct{py17(i+nv5Bau2hPEraUigLc$SG)@~?e^GU$c>n`K;>CvWhD~dj*U&XnhevBBYEXqr<|aZ!T~yhh{aGH!{ORv)o+g(lG-avZ%#RER?x)R
u9D`H{1vN#Id2TU90Oc2BOOf8(3N_VjIm7(-ekAB;B3_db@!Jrv+GRC3hm4at+lqT=Nvq_rEP4!DUxH;d$RQzwj5HJSwV)B=IGIhtdmN2&vEZ_
_L`;lYp|wKdHS6_dMdQIWT?{0i<bQAts53C3rZY_d1)tC;CdvfFN&)ClJHeBhc0@nrd^G-BE`z)i{;8%E=JgrO4All<{`yNa_8f&Gg>oB5ev>-
8FQn?@|kl3Y>~OcWz<u<R8^X1m{hCx3}L&`E<2-HRK;Pzkwc6Jo~J!)fRlth2MFO-?XAfw(laEMMmB9WRBh_%-@H<$qPI8gM+<to-j!0Wo$w`~
(Oo744h9(J7A|&G9eLNKd^)sY0+AR=>5<oJXAZD^i6UgaVm*{Zbc37J>1APIzI_$FZg-jYyi!4}dJ))m^3|AZrj<1BGnSX;Gf<$CMJ9ZEilf(K
t3EuJKP~ibD#_Z}4O`er3e>YPK_ZoOc1R?fO_~8^Yhh`^LVX}45SgIoha8CXoTPShgZw`E^p$U0j?#fb1Kzwf_VzV#w0)a^P$)dJ+I)0W+BTvZ
t7GR=(bDgI@J<wjpJ_2#v+ug-LP8LW<rSh?ID2XuJSVC`Ofr?#EI~tx3BlpqD9jZkg6Sy1d7(muRc>TOO|elcC3{TrJa1hO@@Lk%dz#j>f{v6C
h6x_?9r-W5R-Qs+Fc%Bk>k7%%L`sZMs(YKC7&9Dq@2wqmy(cj2)>M{ub=W;k=hmD!@q#nS@7r@D^jW6YdndYQzg^{Kv}F6;E9;j~@?<yp`_E)5
fdt9TM{QDJ=oL_9RbnZ=GV4QXS1CvgsoXe>hMU#icHAO#ArRPKWtt#UwCq6yFiy^#SQJyAj43p})o|9gyfQ%Wpn|W*<(@U@S?@dTb8Jytddea=
Ip<lBYvOl0Qe+WCYvIjA9DM}4o#8Q=!>kZi*(;$kFxsaJc4KBCJldp_RAgxu<L2~qa3p>IK0ht}=X%o3+?mJGeHya6Jj2Jovs%ugqF|Pyt!Cm&
JGz5|D$!i$cHTHL&iPE6#kDdrnE2<N%}`S%9CdbyQneDd84B@%5RvBBm=atnW<BH5c^C5+Ta5^be4)NgHOgZ`p||A@TLR!f4+CQ`wH@|~C^VHO
DK;a#qq2_z2e*6IyAV=qqfum}Hd!VHGD*$C6n0P*2smj4Bh8SC24zyDD$fUYz6MvhC`ELiBmo;gVR5!ulEZ-wo?{PaNjr;1<#t$!HD5bq0*=P+
B93=`Tn3BeNaa(2P17S!I_Eo3rBjj=Rfu0!H5En*j#?|@=}>R!o?SqkxtKgB;>NtTi$&VA9Es#nPPrw389+1@b+JKsUv3msC2zF%k|YDQG~-Bk
1yK-Kh9uT?D(*E_1*w{B5-i}%=^;cZhXII+8x{^CjJV{fHdmLk4Ej!3If!`>bCF~jOesi;I%^=b&Xg%gf^B!HlT6^zHp*@08&N1%HzRa^FLCT~
^3YX{650ox4p}yHq<~C@%*c)uf(&Gt5IIN+PHc%Ze6xQU36jDAg=Bp;mJcZ)k|2${^{!*imnlp5$tKXqMlY|2yJvu%2`i!R-D$*zkX)#izw;Z|
Z%f*v6v%Mhl@StcK*SoA=Ve5<0+|jX424G}Nl<3%xhNA~0-SkF4hCCGQo~;=^LZ~WPTkIY0;ne|Qg@=gB2XtFEiFKL&*|BaP>&*uYus8O+X^GO
Q3OVEs0|7Y7a{=S7q(np*gz@^KZRszS=0M%B4VdD##dnlI4>sJm6Oz_*)88b7)9CcE0-r}pSB4>&DZT=^Q!y!d?QnQY|^U7_)ufr2oyl9b@_&X
f&!G;kw_=lt@nOI{$Gmz*MHUfznuR+?D;|g-R|Y}bYuGG8p8X2&o0NSdHPWk!b8AQ^R;9ZS?BQgUM&^#dyukFmmwF_{a*)yN>ED5jXNr{<@_b@
*FAAY(#l!Ii0n`AAp(zY<CdLhJKyH|Y=C!5JP=Ra%V)pW)3aPpr7`|0H6k893?nrWP`%Uo*T1-TeCI>~{@=R?!b>I-#;};oC-=$LKiu*5WX{H`
yzV;hS~FL|Ue*#a<?sx{lc%L0lrEj|isxyPhxl(ceyinLc6z=0Wx?vVx586lPs6IuGBX`{*TR1!?>lvUIvj?_JIl0ey5dET-w^(!T3SWivxkY7
7w%Sbr^VY%uyB+kiBIn$Wju&;f;(0xdj8-?-}nu;15w9+<6xKNl%13!Qz3p&e5$mBo3E;&Mwh+PQ$`=yyHR#6Bm$6zCk!a!O@58_MP&cw?Z>(@
;b@}->tMydB7ULf>kn@@twTn|9>RNPy@hY_lEqk?ALp7<vHJSaC21hM`X;FR&%(0*lk_tGXOj+uk3tWL@8g5x?1oct&pdBN|6YzyNY8U}XfWse
7lp`4S(Q9ma&y<N!KG<v#b^~+VN(jhrp#D%uR%Uh2T4SfE3zd}7JCH{FX?GuLWwW^_OJd@lM&0GpXL6)zxMw&oI6H5_1~V2$V#muz(=8GdHJo;
DZ*~*y`mkRc_o)a5luf}ctSmXE#WXa^zWva)T?Dy)G+zV5DpMZdvNLgfA&C~YCQ-Gfrh-~(m%_pge8hg`(CVn+xoxTyWjQ!_n){FPk?{(b;Uc!
ZT($$;0+J6g1ZM+U`aucDBsCUdz}x64ny9L2e^snt<Nx(F0yS=g@o>oXS<`h*u=37^w+G6Svxo}&tnEp&B*<e{2w;Ed-+&9%9TFrDkT?QCn}~&
Z2WiZdOegi0}uoFXB=Vf4jwqTI)kmL-NX;_k9%&^MVis=lSj*gdeanQHo~wG7=v2sPJ`SYbUl|T?f`h<Qb6`siu(6Fs)>+(b-8jmk`&hY!9I5G
y@sLf)$_*O@k=|y%8p!$_s%&-*o__r5ef0qc#GX`)em=eaxQV%vVx8#7Lv!axOX30zG#tEQ6Wl1D)#Q>PSx_=*AQD_&*%LPIYa2@C`2Zejyo83
`a1Fi{Xg;Sc>dSt_2?O#Xn&($?aP7p|6dAz(hwpiM9hA*-A_N+(pvbhNeSA+g(lDdRXIomaX$dVwUmf%<WBMGiaW{{Y60b2Rc+%f{CInPYWq)}
#dN>VmqmN!_^J{;K<F|&q@e8>T!hH&X^t#bC37VB)mBBI#UZM5KJt{}@sXv{QCq8#Oy>@BMj|0-a--W?!>KM<-kZKPJS{6}yiLCoxqEpqhmzZ9
Y5!xL9qWQzZFubcE*coq6pkT(Hl6FEer|1RSFIREU$ZaQcu(<RCao~l-eIOzNh}4NnaFi6$uZY8KD*0!(vn+^HU2L7<{&GLQd>;TqnXi;GnD<2
me;<?)9M+{pI5Wk-5l@7xN}%-G)fZhlKJLSvA$n5aFlYbanrpfjr91skgw)=k;Cdyq~t^(0mE=`xjc;Om85lFa_n*-U49MS=Uu@sE559%ZBhGY
dj&x`NnM6tLP?V=bG2hO05)zEic<nkJKsD^o>9kMd=XC~N~Am_@Z@pIa=19!jBZSuksJRza-d0R9;9H`oM?s8+>mvz+xbr4lh@?vKCnrb&}In$
pO-C$T5Yc;=DqY`$CC6PD4<@GnDl297I-!JYiS-g2jFO*Wwf~7wfNz*7Vy%#H;gj1+!U;aa83Y_B@h=3D$dyPUF5Je_qOy4uUV)dfkEyHOC89s
YmI}b<HV@Z6In7k>9$P7sMF126evAx+HR;i*2=%@R$)~f^8gKk;gl3;xLZ#pae_cIHa{jE%hZNErjFFYYDES*2C?j%fMhA8Rfz$cg+obhp-_#8
$g{I4PGH<}h3+s&X-5ZBHHA)+Tf7jZ*{D<LK(Er6yYjcYhM}yI#urQJsY@ELu_BBYG9=PQGh4~<N6~v$q_`mA9VED1tV))e>44cXoie4TLs`;f
V<|AK^Q_=pWG4wik4+t2<aAnV69S+UnUQy&ZrBhf1wjQa4z(C<FxllP(@MxTxr$hdi7vsE(GjvTtkSf$BLemzIqtbhFer^+Q#m-@UjT(l9L)+?
gn&_C+62U!tkY;>^l}bLsK#K?<1~uWVv<&zwtp>ZF-qjs0ym$@Ahw%K<d#}2gx+mflW>7E#b~Rpn1B`7YlBf~X$?v+Rb01#AQc|6&Pm9QNnEX+
*csU1Tzl(^*T#Lf7+yZD-FyqJq8<DxTvmoMa{8XDvvJAxr@AMUj$v}5R79dgGT23;_b|*|8y{%VUNH4AIOem!zQx5kv}j~NvYP?3i8>g8H6w{^
woWw<ksHd;w-EKzW@XNW?xk)lSl7MR0-*~R(wa-E$UW6~hv>LV-^ABF3yI*BhRPC4*&c~KH_4#UGH$tusM^<w>nK?qd|_5ttlc!ix($CvKA2WY
i>Zm6q1t;b+$2n<h5*3|QWfQ+Qng`1oJi=(P>PTc){G4{Rv9aR!njdMWO%FVp7}i8zUjY(Iq-3ZOnt(#GEnn}Ipa^UlDl^|QCrHTbvJQQa>W|q
7`oe7aHc$RImEEnJKm}5hGkx>No@+iuuRK{SKX{IYO=NAsAC&%t3=61Z(Yq!T{Tl&!rBudHpJ{LF#4OM3R3fxz>OHuCU6R>Eb}AV3p*BnLinF0
u|k@zwt~ujo~rM(^gJeTfkO-_>cXa#BC`rI&?rkyHRQp^RSuH6^%Wa!1k8jbB25a)&N6`cCezKTN~zMU*L(AyPUm;i%|3i?9KS=K29#!f5Mhnx
l(^5IJ@bC<4o^?E#|jX<FFi}=#r1s@cA%ABo3}_<j1Va*2|CV>Gn%QY#c0L#P)&xEZMk5u%D6IM_g6Nf1FMEj#q23TQDRKVF)JvezS6O;S%;f?
qVTR~aV-aGGS;Mwj=lN9;b{z5`}jOopu4G}F>bh$*IzG>l^&7iCr6TVlLoedwjOUJW+O1dVJ(Ac6qbvj$##~F13XM@+(qj;nda?M9;Ji!s!@){
Za#r%(({^Uq=o~KV%lMd;187L(sZG0bts5PkeD$c#h^Ddg>jLS86<e!nqEbmIQh<WbH>i^DnW<62i&7T;`5oN;>zhWSC(qaByi$dhNJK!u6GSl
iaR@$*`FwFop`Lx26oV7$fs!7Fm4LvNW#gUt)tGujT2zXa^1Lh#9j$vK?<p6ot_@ulXitBC?ao@V=_%mO->wF3r|*x?(3c}Ijo*bvf?m4QKUh5
EW~XarJktG*(ynKYjmn3=NWrf%Zf&O`|Ry=s^@&b^Bl|9Q%Jn++PmW~MUI<+Ftlz*A`D8*NyZMttmy2d%s4A*y9PY;=aqZjkdrWzy5p@H?^36F
$|u*8ThKMVDOQWrUg4~>tt=Z5A+EZW!qP8FG(7p65CrKk+6!lJ>g1X6f-4JG#Y=Sslxm*X{juJ|N*SdgCM*LC)iG<pmkL3y3TE>YmaN(`IPf9f
w4|lul^)8@OL~{F(^IEh3+pGbryh#FYn+d&Jz35)yj&?Bl5g9O6B!8&3(EpPlbua!rvynF5#5Ti$!Z&g-gjsci~<;Ac(uoxB$H1h(0mo>lqKu5
N>k>0uRgWq=U#a<YKZJN>$%id9bmU}?wI4dh+Ju7){OS)z@US+U^8&2(*o7fV^~vxY{G(y@MlX_Rjy_&0zBLI)#%>xHIlZuMJ`p+gL$0ua2_`Y
Fm$OC(}<2lcsb+VU{|axn8{$0=}49D-$sZ@nTHq#%t6x940jpIdjYT-wKSIVblKEQjdQHsCJ3HIV6gH}Pbml{s+o%*C<qii$O8FaXAVWr&3xBK
nKY!_D(f{_#I5}PYzT4BWvLwWlssW>F{JW<wZ?XVl&s31U9I)@&RzJ<!O3BitNl@D%uchdPuJqU8bs|WML(*ULTg+@tmQ!B<Yg^*WGW>w%gJ+$
Uzd(fJh~c*oYar9eVSDJvQ({kactkDg^$mU`cJMnHX-z~JqpXBr1T0P!A$xyaL!b5cUI|;SK1rG6mL-sF42?*t@6$3nD$}urZGIPwCOCh;cYb4
r;~@CSGr4tGxU`V`|ahXzv{Jn?N2MgZo^Zr1r&ZQ!#gfVj=mFOcu%DhbMGASt+f}n3x_w&d*<F*MmcxydbXdtI*k9i*!bhJmeyTv6f(p}t7j`i
gQ4+S_U_&@9p#NN-qJ72EOr>*AIRP9hC8ix(UY+8F!3_&rJ^LVV#2z^iPC#YB>oefm7cP+`1x907Gw)OD0Hm+GL?0v+1EJ?Gm06-%9S}01&jHZ
cWM=G%JQ6?tIBaXK4d{TalGw_oo2l!3>Q1{hA#45&E+jKv$$NW&yvzz?LQY2w`C_7D?4+NEcBnY_Vg+*N8f1*6M5vTw7e(V2!LLs_7T^fU%&nS
lIuF_mH~HW6X2`0dx*7k&%Te-B)=OBkCuv(1RX)EQWhPZyl7+`y^ntLfJzHbxn}Xu=D}x8jUV{PRI{j=TdI{+)i1Q8LZ(jiyY9x*deAqx;l5cg
j2qr9S(ei>?mA^F@s9@_SyPryzLE<S>o!k?#=M6rNRh8y7F)-(`1edt?)I?l=rz7qk#oqw9k7oMkmY}Y<YG8_YLGD!`kXZX(6u;NsTtR_u+tN3
&Klb;P2WYtZH!6Br?Z~ZhVz?VFVrpG8YsooPru&2Sx#I|gf(^|*#o4I-_CkcM(ZGHV4=;GLCwUa6Fki%JUG7h>s}wPP8j#<{tHbXA;I@|9oC&C
-M?!{*M#gI=&~i$SSaMwlY1V0-z{exiq%C*w?lUj+?kk-mNL>SaLY$$eM|>yxJvMsX9xXKp9}w9k!-4`)P<V`uPEE2&eoxeK$k_T(Da{6ZAHtE
7vH&c)%53X$Z*LLrppEi;c1FVB-+eN-(M#VX}N&ev8|b2Z6HT!q_yW!#8RQ9weE0YI28+Qp2Bjq5=0VO{>R<-pQFlIbzYD0A5`xuNyUpDNy$Ky
|6^P_hb{iLVd-(k-IacZd^optC*v^EaV<z&8<F0iEQnQ6*(IZ?De}BSg>5*#x@$@2A#>Z!Yp`~X|LI;{GraUW=MejlSNdxJf<m_$%6<f9N7u@l
cXIf&VuF7+Et}Q_G>@N$T2?pbSxtircoEyW2tJNJ2j8!|K%*}D?VYVi?eO06CMl_XTtO5C;w#@#Do^HM9kNNjR>+TzF4N~>x~n?;>nslKd+5@X
tZ%0Q$z&-~`5(Xo6$g=n@_d-qIrMq$rX<2M_<a7z+@>~g>iFp0w}y4ZvT6~W?idMGLr?QGyLo%<t#5Ao0f@UvK~(O4w6t0paIVvS{$k;_oSJkN
5or1h<Vde)7-E-|x#N@CZE3jdn)}za_w0LCi*TVwswlpyH*Yo)BWShndbgbd))*=I%MxX4R%A#nJNm1h5>!K+?9_(;c!wFnw7rbR_iWE@-Ieo!
&Z}KdyUqlpx+oGUla%+;FSY3WikDh!q={SShJhi4wH%`-O|4!F0gSLbYuM7tY+$V5pN?(HB9rVN$AxY!wSHZe_^z!dkl=el{`K|v1^<ggUystb
?FaWVsmK6NyVJ3r-aR?)eI-vRG<N-Wn}S)}Ap<Vz_{y@RUArM%FUWF;r<C~zp%|hU&e*2DFR{p7N`=en*J@j7OX%ai9hZNrhJ7iD1)Mn#CUW|%
K^@arf$vc#<jPyoc{RQm?Rrn?HF1?=zq&WIv+0Ysb2JK8AZOOUn)j7-=il{59e8&>`i1c2&9#>tx$4@5oU&Bky>j6ocF6b3A&&0}ivEdBk7Ds*
#h1d_$?#e{IyE)u^9{0zO6|>@_o^&pqVLm=amrQ5%05r08}VJfzoVxJ?b08*E0=elXHEUnrSII`A^KO3P7<efN~1jX9lLS>nNP}Dw{^46X=$fF
!+*L{sh<&^sJJ2fHIu}gq0TqqfCNNfZS$@CqldGH-|gC8>CJf#4Mu+m$+`3MyoN2?k7bmJ1sP#^%2Dk1aeBe8Y0t^<@*R-_*79z=r2AwPW4O^Z
@L70v7npZC^KNr!N*QokNW2Fg70H}stKSoeUY{}SiuIVuSM0{Pm%Eho;S`n){%oJ?;LUzp@ho9=R$z4KvY%EB@^M)gV<+!ue~hl@Z<ilFwV&Ou
Ado@?@V+J-F+`!6Kop=-7oIqdvb}x#wmS?ye<cL`U6)nPjoI73ed5#Cqif*)&U4#LwF0NUUYWWNQXM>bw_~#Oo~wQ3LAKpS`x<4wE0^@k<g_=C
1yWYcZm$g~uW?wM&T(1q3SMK`IHXy43A%|N@c4-eTNQbQO2msaZ`d8&W6F!nX86*W2K#S=mv>|}F+MaO3G94x&Wp5PS#O*-eO36V$FsWYRMz<0
k4&&GSoj7v;2?6l>BC(7s+&x3VI`51#D;`uWjtkX%UX)gI5O$$z+!#WS^E{0G+<C7b5g}wfn^;i&GgD)mN)&~{}J?#?nB3(sbF89Qpg-|mzL7y
c|U)MTR5#adovPzsYqMD<E7_YoQTfeI2RM}x7Oofs=Y<SKi1kXOE-A;PrAa}hvVsUCoDO$G*XJsMdFiWau!v~*Elfy3pm7@1!P)4`mNv2C@E%X
&*3XQ%UVrJOtP#U{jm<R;LJIyedf+Cw;{0GIf4Dtjw@-3hu)Iz;;v*OX^L5)yN+JC9XMMSt%aMED+LNJzdI8$gOxMWvi6E+EDT1Iz<~EK=^+5B
f(#KkM)w(G@KmLb8h1}kvT7wNU%yBj#<)?CUKh%eLu@q5sI0QjhI7wMm{!2phQ!sTqXEr$dk<XMizQ8O65h1_ik7PLJJ+nj5ys?x?@Q3SS*Jw|
RjZrvy#t|$P?R3Al0WI(M|9$n$<)c=S`BWKml*a<=C0G9Rg?}9<8C}9WZh_~Cg||~Nut?vD)`Lm{?TlxNQ1wZHOrJ(*Re-|;T#xDM;bW#Rv0I~
>Kw?gY1Syg>6FpTh;2`=7Y;S?!;OWCpREossjLviF(9nUQCUpYbVwr&!W7hr7p0}<MrWk}qBj!Me>u)nF8BMNmd$4_Oo`j<vpn}R1xDKYv?=c4
Ru8J~4IDHKH_D&4^nK&^dlVc@dLIYMJ)K;BNw{qMH!mB=daa#3Bq~Q2T)K^E?u>C4U6yO`(^$)F?iLk(F}~h*m3<bc6VoiF($a!bh;kko+j7R>
o(h@*?xVcV))!)pKOo(I73W=>PkN@gNF9c-{oTJP=IW!44X*P62A){V)!o^g|C{8Ze5ND_kz^%QC{$jACD`JPWq&4}dT_@-;?8fHQ4K97jp8Za
;ID)kpL&JV1VR-CyQp9ZPqATyI;Rb~>~)NkH$&QYA8`6`V+0?eTICcOf&H=wfrVHO&^Wx<de`vtUv9h0(sN(hI2(Ule*Q!BS(OgSKrvqa?CN|E
=00)<L$)$257Z&{jXJ&YzrnL^R2FU7o;C2?K0Mk{^YHi;q66~rqE1v6ewz5AB^|81lGI3|R1xM9gaQ`MQ#k_u?k(kLEZqJsbDRF1cU4ykM`<31
4^uW#=-2dVK&18INGCv1EkA{a*tgz8<Dn|sTbY8||2Wzx`VgggUlz9G_EN)_%rdK6oAb6QUC8d3u9+~<Aw2yTF*u;(LI(|eE#I7MwBtrcKb(by
Zj)h{Kb2Gpo^t%vaVK6EVB?8qA%ASRhnowp64CGC%j@mePJn37-$Eog^6Y_b6=l|gM%r3-E6nh{B7}{REyuI({j3KKTu^QYudwnh_^<BDr$ydl
*uH+6a~}sC&a}N3ZmY+_d_P{HNMVUHNmun-F%XE5LI8gARRQu`Q41y2M9h|q5g+F83r%Q(un+()|GW3%@s2*sut_o>fkY&Ng$QHpeuBe+l%fdG
6}ow%1}P!&Pz5@kcsCyR@7dceG4TUpBtTQndY{x}1HR~pk5E&)v6X^-K{tho_h~TuU2Eu+8E6anFCxKKw(Nn~QLSbruKMys3w8aH968K3g;Ymo
1HNH|hi5c?dABd2gj5C7QDGKXkkPVryE4PMQ`%J2ppUL%2KxUb=y>%CJ>Op)jmG5$gd+LNO8kT(xYvZoYkf{*FFbWGosN9`X99WTF3Mnb2JZkp
h@xhSxd8Qfcdu?fU&Y0=1gY1--+J$7Oo&lcm>!<=_3i5hT(Yp{WKfaTUu=_kXVH1jxIp86*vms+^7?Up=Y!IgkaBLpcGvg6%r-tbezBYoZ=VMh
7qmV=YH8oH<hsv5^N>*?EufHiyA+=>wICzj;x+cjXhaZ2mt*JeR82l4<FC6it}33P@zGzOcaLn_VvWR|lvQYpy7;wNSmshymBxn#;>wg#rf(M6
U>XbNM?1-Tj#nXWVO1ruP*9-<G8Wm)G0S@a$HFJdwY!=bXLc&LXOUkn@yZj8B&sIm8kOSx89)L`8b0;q1aPfKEuKLd`~CHXlp1VCX1^uXijIAO
ssQ@c<ltBwYhh3zPoT(PSPSm9XP;-n!hPB_OOOydL0DR~fRJeJ52KVN2?X+h;raaB5DyX%ah|oUUskc%^I{}4`N0z1;!{!RL%XVxxg)l#(bUIs
>~@O~)LK?aGiz6^ymDPAvZ1(Secv1MvpG&vIpNF_a-681SMT$tdKEX{^nObF%jJ07d+{wMDAhl^=T4_!>FXS@d`N0GMR~|isLF5itttt@P9bUm
Be7FyFG4BTURQ`~kgl9OZgG-mycG9XMSiYp+njckdlg+mYWm$wBCmriO1x@}U%V9xQ|K-6P|iUsFO6tCkqO9wv)zLc1a%=u&H?XMZsFUO$O9A)
gldxfdbAE~pnSWF0mVLGqZ6JI#TgC=Kno+QX*+u*$H)rK>qb?dCylNxM@85-Y?qURNZwblur??WN^HSUHk%E2q=cM4kBcQLNTCsuhb$WkwC9Po
QMk-x_%l25KZ(qjefwkQ<LB@V-l0Bba{9|gSz;u66(4R5k~0|>KblwfE$qE0&?C<%{J#9BW`Xh@dsKWS*K{NfoY*-Xu$>!_QGODEtvhb4EzBNT
DJhY}+<OHAu<zGA>N-lNVWHr;z7ngoT;~$Tl_F^kqx$C<%Suxd;6)U`r0!6aB%+lCN{r*m98z)d4Y(SkkS+)eXrjT9k{?@}3_|3MKO)UuLBmZ?
y}k~UI~O_3b$(pC^>HI=1+9#sg^29m>jp8&LdaUxXlG&QQ534>3gfZDu?O6t`x+mudNq#ZZhL_gV|HE=R>)YYF&h-og2Im09=D1(wCkj&l5byg
+ezl?*NK!{<35nN%jR`DWq>j<-7cPUoix_NUL{i(r{wO9N(lGMAz_Ifafe2BE!40bf0d6(W~-lQ9q|6pMu76kbfRZVEf;7{ND4Pr)XJV2c2A}@
t+XH#C2~|KQ{A$rka}nsQE%@a-ZZM14>~ca!>qWy>aPk@ogaUR^BK3yI{QH<JPO~xN$W1%RrPGoD83AHFKN-0*a_-#JOLmjhzOG$ZeiVmgdV6t
1K2Wrq&QJ+V5{H4VZbB+OU9|%&hV*fyGCk?xEV}}N=pztD?aT-Zv))c(L$9g&~?mk-E_9K)-y9i_4!PbF&&|Wcx#h~BLqx`;|U|fQ}z)($mKlx
2d)a(c+Z952BSei$xlYCuBs$hg;G|eMJQJ(5JYZgNpC!H^8Y2Qk$tW&VU}QM^P4PoX<Lda$(V22LpCrPZX7#HFB-h3%9adPT@2+09cL33)kOuG
n18&5GS}wk8I;S6#U3m(#8KQ#!DZ}WiAE2MujAJy2iNJEJuh^#ZI?fJmnkneO8Is#ev4_MVS04TMVi6$FeQ@;0!j-+gCZAJC>{Xeqe`eGB6L+C
RBv2#SFtnCyikZ%@D~puUp5+FQu}y?Vaa&EV>2xg7>=o8kj#W708mkZ^%i~ek~YR{fUAjeZZf+rF4Gx`g~g~OnF$ms1jYv?(qQR9ne&~oRR|`i
b<=Epy<&}4IzKU9*nWIHd*RpcYv2#6GIxy<^~mL6a0(DT7-~ACFriPk=tUC@!{2G?x$J7UJOSQdX)xW!hCCWV)oE~ox`W$P8Ho<or4;chDs0%R
f*NqYn$p;1$==(lr4?E-hys{ecdp%}E&#gKv<e80HHRo1$(gRqNJuQB7=#0bmU-EXv9pLWVyGu7@mx=;&8W;};aL=&M`-<)`N6(4%%K$-#_&>e
8^v?Z2!<K2Wwf=M^W;?8-E|)m;souGr&k+f2zDEU{N(}t&q<Y;T!>=j5`=r|6KqJd%E>TF6u$j%JO0cXS?|K@c3yM7zFzRgdG0)qdG+h!2i$Vb
z;K_|e+-Hb;iLaA@rIwWXo)JC_kpL#I_njn(HusE_o3>;?0+ZnjL4c;{$J#dzv7*KX7_m=T5j@o^82HAUmJJY(QlX9$iua)=|h~A#U)1;oKFD!
9Zb5h`%CP&sZS-)eKTsGU!F;`il8#ovr$JSb}Any8^<P!tgo=GBjL);&ayXQljI&W2&ekEFY>3LMi*ZI0{}V>(LYsW_^Of?G^9Zv*ZuQ>8h0Sl
W*Sr0J&%fam+i$xRU{qJh^Qv2m@!H64a#0SK|Ei$Ivx<155Rgs{w^jGbUh~u>>Gv*>KOTFfuD40DR_aobln*QstAH0QqlQk&n(T9kvW9%`?Z)_
f;&inXklN~e<1V8(TMBx+2lNc)j`b54e7-d`&Hyna<;#Boi5CtaJd|f!b0hu*oKnCT-*>9SxX|qc^DDQ5C{<19}c}q-aMUaS=5tOA|iHggeZ1k
lnpB+m<r}2eQ>vu2_F(+Cz!I5bJbZH064)5I0uD5bI*K19s^h-p%By?PVgg9!uc;uozPxW#~p%Y%^E*G!N(B@s5+hx9wE)oLh*bQc!0NBY}kS1
Qi-&3<Y!Pbts^F$O3pm%jwIap_mJz~<>eXB8KKd)8m1=+ii!?yMWj>){w5zOA?-L44I0Sn0yDxUHK>EEy9PBqaWHa(jR0UyfQm{2Vxke&CTyAx
LJU}fibU$k4&0g@^C`_QO$66&3}vJaQ*7y}6o%g?K0Cq$*3!uYoWs04?J)JT7^)rnbaEj8!~K7kiv3f_CCLR%P|)N+a0t}CKC#1v1f)?c7%CE-
z2{){_-=5VGK#95pE*GpINkhPjwmSa+jMMZ=sL<Y2~DmK4$}ae`5TjhWYJXL4!Z8=VBI~C;g*Ov1_0r4sc}9%92(kfM3c~dN6BEO4TSbJIQN|F
@@ueWk%%zRsl173BPw}F=;|92;G!Ddw^OzIpNbLW7(*i$Nsx`Ph(K)<6^Sf9JZ#iyXCu%A3ELmTFkI^Lp&j)P1(&@z=WODRNQh)rG6vf2-aGS+
QkpT34MF|La|}n6{o2+7le-C>wb~=2dDntT*g!kFuUU0*xa*C^=4-}|cSDhkHe?|qn27p5wskO!sJ^p>IqlnK_ygN=aj>yPCd4Zs?kF`C)u6FS
%2l3~u{`!L@7jduM2tY&ES$n-yN0;zef;d)=aa#RpTm*Jg1o+j(o?2*U2@4rZIRawZHaP6RCB2Tp@uY~7C39AK$oQr6ntf+1mUIRH-54CdIc;^
ShkLoYpRf6cbI)dY&US@b%u`J^J~sCV8zzy$X(*|<_|6i_?G&p;%z7{rNcd{)R!~bGii$+AFigO-4s*EH-}22>fuPmi4{_IOgfR4DiG!9GMF?S
6S;8Crzl5+?5;5~l0r!lcgGY(mePcwq>zC>MWbAv)l;{}#=&wZh?f<;!O1Wd$cPhZi6p|PvP#7^>70%(-X-Jk0Bl_zrIL>MIO8Cs6XIr&keA0k
oe{_fBr>S1*mYr@V=Gyz9AH4oFU7!TQKLlCODCDA6fE&3D5yhNBx#jidaOwoIV`e)2tttP*zOv5&#H~u`r!S2mJnv`eLXj;Jcf2XB2AP&U}UPn
2dl@k0;L|JH&L=?KB~M$vw8whkbJ5w2ZM?ZV3(t3W98m%Ng<4$ck>!rI;+|mI2(yhOjPcW+#(-8)Cm8zAX7wCgg`_f5dZ-}^vM5Ye=*CK8y9X%
7i@LQV!Mem$vv@zyLHK)<>hkbv7Q?T+Yiz}{ePDJImC0d#=n!-g#DXgEo}X6S|1mqz5dP5^Up_OnQF;jEns?g-T)|8j~<v}!<*&I>deHTu*VvT
qGSA>`(e27$zs5*vy8_{IcCOacIU{EaHsW8%{Kh*#`Zz#K9(dm=)0Zy%npv|Ag`_UC$?GXbQ>1AQJBe7HYXC#iBF!7C#2AeB7npeacl(+lM<j}
Lt)v}x-lj%0Sb&&M3$B%sj8BKf@elz0sbF(ib{Rv!ssfgXs1KE!OM_BVnrt_5VZ;%gyZ-Q<mO(bIXWrtJw(;bhDa^b&JlR#T^g(w75Mj*JsEdR
u*U}yPMZacv4!>hmpj`y%2q>=R7EC*TT0yxzgXybCS*i}n39Uf$JoF&$O+i}a}G6rFTJuTF;8E&Q$Lj7El;XHZh%2oB7A}pfkjAt)<?0O>-9+-
3+W4Oq?C4wro<7?^YbO5-MK2GGSMp!DgA_#%i1%1U-M1VuGVkQpM)e6?;Y2TYJ(yy3Uk^62S8Vvf-aoLk|lPKT!6_oh(B-z2*l8rhtN=Bi#PF;
yh?9s59%c-OccW_b>?U!LtOo<m7xcY4>R91rJR>Q_RCkC@?AgzH=JuZg;4rE%4Dp<r6J^X%q;nCFEmn#N$C*?R>+}d%)!DVA5VnJdfY1(U%-OU
Rb2f2=A7D()Qu&l4wGvT(Fk9&if^7v^OTumQ*c<1(IpZhwfkE1A5j)i_I2RRl;fJweS03Si)j9n^O@dS^^*o7sgU?_4MfNE84l3t+x(d}grsQe
4zM|c)zbp$bjBJKhn9a&zgS5&cBW<FDjtX$%O~!>xKD`5H}a;@V5)M>_c(F_hqX19|7!sLuhP#9n><jc55}Ipln;lkA?>R>PqO3e&zl%cEz%>2
SI3SG(6laNzI2yqM{2LG^VR-O+dLONPBh>QL_ix*5dq)usQ#k(Hus;0?&g#L0*6x{dtGh!GUgj?-g$k2Z06TilqT)@Ie!1(KU_V3g9_I^&sNGf
GMLsK(#p?f9*@NvBZHN)$z8}E*{F7fW0jeKB5YV3v*iXQSj9|4FKw0ROx?@#{!}94GUO3FPVP0uMY;&blY0M=Xd_iTb<HpcUJIVeQILX>UCeNx
Pz!HNght$f&%fF&<;+7?#F6Jb;>n#GV?ZlGDi<6@L>4Zferk$HaIjsaQNLrgeq6Cp&TZIiQL)2Yi69V*ED^Cr4C0T(9<D;U0vUknSChnkt1G|j
YE?U<pbf&4&?u9PV#lkw^fL5^z70;FPpo`qgeX_p)0yAyKLS~Y<`W+h6q>J<xb1!nA@iCF5(z{Cs*HeG1-gL*HHJfvh1fTohlT%OpTGnBo7VhK
7XI#|EzuEQ=@LZ#twsKZ(Nr-}5K=`-ilI0#(tv)L;5jzrAJBl`)^XXK$DN>7Fa95Rg4s)aV-6VYbVo4}2JJa?(Mv$ni6V5V)TkH<1>qw0f`Jdq
w_Fpw)ujOMvUj?TC>=;WV>8<dbdnV$3{57IX`C=7w{D7J5*uJVl*Qs*9W>wJ|3(A6q1rs8JmoY!MGNBd=EM&rr(+;@fbA;j0oocusc8+Q6aAP3
a|)(o%F)=L7o-W@AVY+XE};)LP&Az}-q%oQQ1snLB30@|(1x=ijK{kQ%!xTki6+wZK*xcbV0lV<LUxtpFO7%9Bh>jw<~+6l#sv00Gx0xd#1F&u
>nM~zdWOG;M280w;FUjN#3fY_>k0~Tz^H!R{*CLO0SF{$s{Z5E(Ge2Ay5NuDqn`1Q_za_NAScRf2ipXQM*P|SU(Xo%zKpb63%CjK`8f?_l{$WT
)Nng}*3!8YCYAfSKKJ`|cA#B`fKoVHha6SP=7_ziRAe8S?i%Tnjh?i0ZKrh{<A&>Fiq-DZlngH9M(UI{olE;v0MwLC-9HVn{0BWxygz$u59yEJ
KXU$D;Qe}MIv~y<#^l$Sf1(tSAzUZ<ApaNnKQ^f!ynd~Nb*abmYMg%!S|8y*T8_i|d;_P`&-Q0Xlsmt>m-lu$_D1~*B6$65Fn@W!v2O130g9bR
`rVE12>e@YXuQ+>uSMu~%^Y;C#{3T#v&7=>HtskwzrBASFZE?j5)DAyf#4h)Lxdeh1ENO$hHzm$PVw*G{p)d2Hy}9G>w^H}tzkg(4Ct?_Vw)3#
W&3i50JZk1?C1IWJziV6o50`(2J!U9P3W=y!Iz4Eb{`iY>W9nMhgWPEB0%sZ@q@RuL(|{GNBXrLmyL)$kHQXopN@M0>I2AXKjSiu>7pBHL?7i`
Mg!)bhQp;PCJHX+aEHeI)$iU8$mu&m1LAaa<F`PS&fIw6GugC}NrgkkS7`%jVy}TY+&_^&Hgt4+ItX?g$|6T^hkt`>zoifRBg?zhyMMwpHJPol
^PXOome1b4erhl|Avna4OX=?3KBqRpOrE^!C%PQUf14Q8H4zU%Oo}Qv3aH4ql_aboK_{{H4?el{gz$CvL-MEBP`p6=yw5XwemA~TEiP6q3Sfw0
0wbDwaMUugy)t-&3F8Ti1elxh75XH|d0GXkM|;1w)!X9t{aNclpF2j4CH3B=eu(qLp;~Z|ZLnIBc^2*QZYtrv=8ST4hvtZrqQc0ZjFMo7AZ*$S
r?>=}6!}pT&*1aNc9IVS2`ZqL=!zHu9R>yi<mW{nal6k!?%?wIuBbjJcY&1-3%&=Q0P!6V*e;PFF2UM(F6BCS!4Mn{ARCbm@0>&8p4^??oCdKJ
cpMBSe$d6sHQi;F+P^iV!JS#80=;PN3~_7m3d~0~3N)okm7bDLPdypuzqc<?hr)1uC6m?%*bCQp?gs;?cAbXw<aIo?2mO3~r48_^FN8k5W~Q0^
Uf;Pz{u@L^K~Na5$~QlgQgRMe<dH@9ySm;uV$RPbZy*jpcl+2)C`AG0g%|G^35i#J!Qb7{zK-vc+wA#19^Y~z4oUIfm_f|^%B2brax+0`Kycxe
8<jxj@Ng64U_Xc;1IiStN>DpnzI3WQmw754_6H~5{XfX*yprgi9?!qo_GzekxBd6pudY4@VfO|@J!jPWvG(%EwAA~v!q?ovj}(X5EPYD+{0GqZ
h%dX1dj8n;8w2*636Y!-GXE-Z$kgxKu2*gg91$`GLOOgkVOaZ*khs)Si}#@6^y6a~j1%GXo}th;Z{Q$v4$*L)^L$acjlD;KqIh<L;F(IABEidm
oBpy7xJSV>c|S-`KTahrl(vWJA?ZChIek>cfhIzU4%e2)YV2<NJxSTl2k4bgdIA6h5FbLQ0qcfLXq%x=1qyzCo9iwddUEWu0tVMB5@KeO3S+0I
4qDwi;-+sbc-IBBm#1RZz-Ww<Vi2b=$cO;X!&I5ITD)?OWOATxo?Db|)Gn}}Q;Ztz<iI<7jXqp6p{9j-o+d|mt|ob|p~vaKNJj&H#_@F9Y&8nc
DTpI)rUmzfJPDn8ejd3ev;>Ddc%8f*L(woBo|10vaS^v1=9P^!PC}A+hVKlJ03;E$hf(q%9!Wvm>yBonata4{j!2gVzIybfWxsM2flF&s_~p65
@$U&d{lACwI@H`l>l5Xts6gwE@_UeN=S*-{Ty~1}8GTtj@M^k|fF05g4<NuMp~JGHb?xETm)Dom5pMfa%I$!vhu#isftOSo^+`yAg+RCit^P(H
3hFpRmgr~=@K4XG`I!;!?ASL!!cUudm=w@{o%(Pvdp&wqg~L~T(lX-qNr+z1jxCA@>G6Dc@tg$mjI<cOXz9hq{5;;mdpim#wou-HUCgTea1=By
LJ&T=PntNKQ{G>%0O#Bu-)dq$e(>H8$B&E~pPcvip68LEy{9973@4e{nGaBM4`_iUVd|1VK_r3%f=oxgcyxi^f+#3F-PI^PR|fEc;{4o>PL6|i
UCY?KPV>1n4>olTVF-dXI+`n?s5mwaa)fdX3<q=VkPaZ`pUQ~A0AxYUR4T7|x@W<9c%ELHb{FC~{Eb}Wu>N5?d%K$+qk>#lJ^`)*hv1(48am_O
oI}ZUGt^BCZ}c$bbsgQ$t1F@NhJ-=o@!#XYv&LVK>xZDn8VEF>--iEm93}}4UPOWV4<%u~h?8ru3CIK|Qlyd(f1fXBe<=6&_xDAIrZLY30wIZM
j-Imzv~?ugA)h~X7kKg>fltNJJk;uJeV<75@dEA>Ztqrx3ai_PNaS%u_PyZu8GE%c-5hoVdqW%#ThI+mfk^a_k4yL|{*w=%a2Q9P+et!3oDb~b
htpk;6m)$vkD7LyC`K9&(t-IhMGn6T1si8Ty-C6}#1ykqI$s^b%Kj<19Y`JML`d@kdN_Ba+5jQhNQyf1g-B-b-WZ6M^R1>7HE1T#tJ_%VZ$E%~
&=aN+uaS~6wouU8r<c^_<6f1UtktnJc?1Rp)|EorrlL|p;c2_t3Q%9CS`$5sn&$X%GO*b<JX(dln@AODX?a#^@o}r1_|w%|zoF>)=RTc-snpcK
UhaBl&~*b5L3MEB-i7T6+gI09(^OJIq5U4fU(0fSNzoHegr~$0AGVTKFk$0H!$qXdPhd|F_J>kRbBXf<>_GbjKGT?;v_Bd@N}DrIl-&9eN572f
jU?ZvXS2h@*P|Z>BMbHUo2Gik7dgl;P26eeat@jizsu^k6-7objz{!rz5hLPk^87LZEj%B6f_jeQcbxnvY?!2;jVKAblKAy5PEo~9(_BI)#Rb5
b=<x2P*?LUNjMU|5a^zL4d_0j1Hli+#=;t!p26y#Vc0eB4MgYIe+yYV7L-3WXD1)0tQ@}SsjSwNG$A#VCPud+AW${%>~WsoUvZ{|<oEJkP7VPb
11l~~O}HRXM3fY)ksl$U3R+4i2>L-D<7}@_Z@)j8c_it#W9sb<+bP3(yO#>QU!*q<?+e1LN3j!-C(m}9m0<Dn_vmyq1Ki}}+MeIq(F5zrs`pfS
*%bG0J>6b-=WWplB%ByndO}D5=dfr3a1X%Lr3c;hA{~W1>sI+XYK#PT`scoaVY`%GRq}M=CrX~e>8JrfKGkGGDuK%eROW(tbo9oU>+$i}_1f%-
K|9XRE<Nf4yCZ$Enhh?25KAWvG8Y;pLyx3>5($)h=b!*TKMCsh*FATHx$x?wp!<OEOO^YBGatcKh)_a)VvJxo`Bj~ihxB?1kcaX9c5D&n_=p63
*pH+6$KEpe>-GM7_+u|>{QZ7JFD@3k9C}}+NH#y`)RMHukF%RVEM``ODRoUooBOF>$ML0qO6I{qRT<=?IQ=Z-EkN@>30UoWp{Rs^Rp|;;9%!Ou
T(18IcB1Du{qD&DRI;jTRkp7^9{AukXssiSTD*gIfZKbjB5iRa()@L++4p7ISh6h~2!xUrk<x&QRE(dNxd<>D2UVHhNwEDxRh=S^w<M@67PN7>
hy`Mjc!kofKN&`17*0a2276PLcj*1dbFT&3H)=SO#0n2OWi2SnCTsRhS+|kX*4R`7nH(Y9o;D0*q%5|6D@HQh(sP{*I|@7TswuR7@*ItdP{C7D
6z8~5(JNd<#H8~Smd6&L!SqXyd4Gf0g-@j`)Uc>I8~DlRQ`XBam|DXSbcHesS4VjX$dTb#8Bmp>YA4(14|h2VnRdhHxjLZsUOkrc7VvfV9x2|e
qKdlnwm+nfCKN&xEAPzN_WxA7FTYG~HiNpQ-IPpu-oc}z>ayxb2`D_U+7ULgrwDS{3g4W?ZnF|1slVF9DvR>lIg8?K$104DBpg|01=VI?_6KHZ
zA?@4w&E&~QE6?W2NsDA8ioSyRdIIDOXN7`ATir{IT#!&P_Y^~=`LmHvfRwcN#$Bl@ZzC{m!{f^j2~j8xSk8DI5_^V4E>(JCR-onap{;*TD1S=
BiES@K4Z6G_8ugE82&x?q(qOhJTd%xvE516SxrqTT7%LDlhtviGRoF8v8iiaYb?Qvv&9`@*fYR1sFWG1jaCTJ{C^l8+uqa9dNzD;HJn<UrA;_6
3^%puYqIL=V@|b)+X09-xu}(MTggZF>C4WP&iJm|PB>0;ne_iV@~ZK69i3xQ{Wwl@+g_unk9n_Q;-;lA!-sU<^HhmVGTWPbJH~hwM=f<cD$sF5
pA~xK-l{a0S~|B9J+P%<EvPJevuZPn1CSyK9{$!AIdlVjsf}AI=dLs_qPaY+5DY_{@L#NNY&=-s0{QV<h0$F?jRE5>+^P~+SPw|sNi~(JLzHc!
?(>~1zFJy*bINe)?oJ(zWWfJ{$n?Cc8661VQA9Z3XS1)3a;R0fx~OW$w0UI}+P33d#%)e0?ZT3qO;YWuz3nCym{}OA=@W}_R=L{3)~#nVDQ7z~
RcNXuh2Zw38jD)>RpPG-rcWI-d3G!eD8@CzT+duQuPJsKXT?U>A?Ce5x1(t*Y{NI>9CH=tqi>>({@j>9Emns&#yB<Uoq+3#<?N$nmURmqy)5&}
f>~)PErO7fD1)EC|Cor}OEzlsR?5mkh1X^ovu!quPRl9_!lLayO7$K6DZs$48H~vEtb+&@jOi4RmJ3<-v@*0B(9%a}@9y@WZgs&&4Y3^^`%HC(
DBg|trRk>`szjiRH3o_eRdb5TXBDv+T!egarvWQyHn{Bs3gx3*ri578Rd#Go1Z^sFA89>16cEGh1I7gT6Q?Y-OuR5F*}`1-UKY`ej|xwRXE9g1
1T-Xui%i=j6#rkR$Nc<vd^`Rp)5IedSOCH2CM3{=>y^#>rt_8ldzo)n_1`=CUx}uL8VBVyf22RCbO6i>Kz`5IMz_KJ*bnjHpUz+MEXE<f<FU`m
U*7a&Mxf&%5w@wh59rSxD~&3+pVEIR+{wk;d2SSqo=N^=f#yFv>_b12+5M=aG%NHE?Zghe5Bt&xqByUXksFE6xO~rWqd`q)L!Tpm3_~hC1xS$2
u$YjpcK(3QOMu9<7@WYY*|O<ETY<O9_eF6-vPObWtRiV(;>63>L!O&YLRetOzrl6(4os<N>}Q~IM1i0pk|dl$a~2aElg@M?^aQ_Gdldyqu3erA
1>-3{0QpV$kM#Yi_YkMyM7neJFF{Z8t`iR9>s;pCkl_3evxEC*lh8Mx&au2a_YY@fgHgtDl+=e@9fa{spT^-2=M0A>{ZAK*qr(im*%Kq!a?6m`
0t0SMz}eR#jQO6LAaWc|59^eDNtuZ}l!uO4z?Py$W@M@oE*200{0bx>4jg7If}gGP#<O=p6H!$PPVVYcjVF<dT+t<os&_7NOs2yv!&$vm)lF^8
i=kzlr-Tk!t@QJ)$2*d%23k>3u>eY&wuDr&NeQZvYquIXL?>jTL;IJo!I)8n-11#a(Z!(y<inz%jA}i|NgUrAi0j$wq|!@rs^}&u94<96y0tUM
8@(!dj)6h<9t%gCU6LZpgJ#9fr8tI=lyDEB6%pv@a)Rn+mJ6eIM_)a{Y8v&E<`kxS!_0?4=5Tt?0WL`mw|^C8!Gy|6cwwx$PZ6J+O~+azI-f#G
)k1>-1{)6Gq7*nu2&_S*;!bRkW%G^W6PE`^mw397SU84v!S$6A!{$4NeIY@1b)rJ8h)kmhAly^1cTp@n&fWISA=ikolf1|%X*mxQCIOP2<T>E}
Hc|IY@&<^W3oI=UuxCeUC!|7g>m3;|_(KX(aFxd{M7x$jF)^`lSp=Q(E`*ZC-N6Xau<8oo91cDDJV&|2LCkbRKrd+Pp3HJI(>+i^lw#2ma0jTI
`g-W|A--5ur4I+#I@#mTf{J>Yu*=ehNv3RMG<Q58q8xaLf+9*}qc&`LH|(p25M~+H^rwr?wOOyCD<UG4lLR)+Wwz=w(CGO(0dpxOqA)om;=4?X
_NPR$kfJa)98Sc;Bex5ik`!$FqWH8W5eP5X7PvN7Ly0>@7<*2qY19r}t&BEJkmf^(do?>d=qr<e#mo(oc$+5c05U@mpt34>leuSz98NKK4z!y&
8LwH<ea`UqPI_296N4NaX36Qwss4(zQ%o@6&mFbPApIgjm}*=_4&&5bdIJNH)d$lXX)2Hv6f<${2OWY<0wg5(i1#F3(X(4{kFQLTDp5V(kecgN
LYk^5RXO&Cr>VVhLZ+ncwApo3WY0dPDU_nbWd{#gfM1B%cM(Kk(J;)MvBdCeQ?asvlW4_4>T4<|w~r*mB_dTv$${_DTb?WhW!rILa>}^mvbbe!
44FN_i4S2mc_(A3>fzY=ohY9UWHcU5Qo1cL_y<yG&<=*5KNHp^3nopGjRNXBku~7;BlZyF%y`b)j-6cz(V(J(h~hb<qrq@+YBCoB5(i-hha8Cb
8Od?(ZVKBUvuOGW#EqaPXp)fMT^&6}EPD!lXKXG~s-(UqH5{wu<T*Szkbx8e1lW*=3RM&oQ7gMh-SFd);1ipM=xqdYh&0CM_vz5N;%Z_sL<?6|
fwDf(5_%#Z1P{e1__|mFt&PtuMr5hhG~tYFnS)w^wn7<31uPbMJ=jlQ0+pSR<nttwX-I`A0-_2kAVZQL7+8v!h(P_ITsjr>jj*_n^DaC!Edm;$
N8E70BwSPN4v_o@$Km>I1q4I>mM11^6Od>crkW;s4%t9*{63NJ+iNo)w6hZ)qkz#g6f_cSM&tz49bqgFc>QcC>(h<rllwFc`uGY3++_bri@?Fh
T@9|Iy5Y$ZU~Xa9KZCT^gzN{b`@#lKZpsA+_nm}%4^TYBAHre!6UaYnalBYXf{B3-zw@;D-{mm)s3#_lFwmRV81hV_O<g(AH3iXF-lC?SBc{zo
HbX8A(1ltkOm2<lX0Azure<4ctes`XCP@_$4UJU|jI#okU|4eGry-JxppvPo3ddz-4<a!d5J$y{k_ri;DTtUQAW!i@5=10O7z5iVe(x?FuJ0Y_
YR(V30=@zxyTlbqb8WEq-2lHM=I}0|+Pa|l?>31V-cQjOlCQT-G(#kYTie$ij^k~E;i->4^rE5~QX-To8i*dDEeXQR0MZ3Stf4DY`@$PwPxj>+
P(mQ0kO9#0l=p`{o88`f#Y5OD=L+wU2&n_>aFui}fOM#GL^a4n%q#f87zA(%KtEC&!^@Pn#MlZZ3Q`hP^E<I%JbE9Vi(*5@7RT6=v!6wkTzWqX
uUEA49y>1cyzh~@1E+Te<lN$LlBp21(BT|qjDVX_iF8GZEbL&<Bxx3!N>HTRXo3K<OeraY;47<n0Wzeiz33bg0HS*mA)y=Yv!p9>75OZl0Q`s9
93J=K;5{(P(lG)Wh-fHji48de+B?<ey40l+F$f1|I);RTs;2;J2x%Z*^j}b<y{6BsQhY9`ZeJEI`xL~Rl`vyABru8ZV`1G7P!Tz&NE{1JyOiW9
`31Q9_b0W4`HbPjr4Uu$0#ceI*x>;aOXbdx6yce|EJRe33lUOOX%7_SzhfYr5eJxT3CJH3YH9f*i_oarS?oaskR2)2*CIGrG$g`dgWm275Hvf}
RWeGRYWN(Imxp{`6Alc@l;DU1A1{gv&u~0}?LRpwyx{@e?l~hXG(b$0Q2rRktEy2^&jF$#dk?o7)-e9uW>1j4+=zRR#CUp$GX*qQoYF$Xn_CqW
%~a^gMNtq_IZ_eOM2r#?vn2%#!AVUOQ$(bMlU@gsJ}2ubtVkq&*u@ZVqXq-s!QjMTz=v=NC&StGpB_*=Buqu$lRi)2h#wGtBn0~tA(bu}g3Q>#
tV;cyTI()HDylqg4rd%3hw%_%kUF|JOs4&=96SghiBEu>6#716?UUH*_^%`~%aY$Npzv$A5X90mMU+xylUN$Tu_zBEQM+V3W?O{_BtkS>nt}``
VGv28ZI6-5JDJ)s^AF}_KZ*Z5TjolZBN9M3fS?3Tpbw=3Kzt$l;CuS-@0VZ+ymm8onX4QuSp|^N3>AT+b4~^fr3AIJ5IE0rQcg^U<td`5f(lWH
mKrD`C`<xiPNrP%@{bc0g{SB;aW+%xVr1*WgO}|^A7WxC6q1Mz3E?+C5(cBS!Uv!O_eunV3N!*zNiz!s#3~nXK1!Y3f_I&snv{m7yhBs63Q0SJ
AeBiM%`kfj5j>y0h@_&aqKa+Y52Hph7X6&kCzA;1LP|Et44&%=%ozxYmX638B@V9B)UiK>aojl~7^M<Ectc3ltwJ>Rl?=r(Bvkf;N_+f$Pwaa1
`xe`6za9JkW|3tLaPBjT>xLq{VU@6Ifrcm|0HLI$2%-*7k_JYFD5hkprW5;v7~u(+1CyL#H!$dF2!Z|SIwZQsNu|?GAq_*LQ2x78^Q_ZP@(TOK
LyMA>C3q{bozp^nHVV+k<l(WRpWUgB`_UL2*Z}ke9CRJ=q0_1ehf_a0yDD*Q_3&GVC~5L{Sr>uZj-K18Q;_Q%axq9)OAf<RMWxVL6B49+Oat<U
Y9u&nN2K;Rc;T)_hFD%l5Tbn*_F+B{QZ%8V2ST22UE(Ls@y$oFus+<_DJmn|vBkQ!mc4k!FjBNa<rWB$?Ih8LD6a@uaZF5BYAD28eC6dANhvuA
_3=NfvGgZXnLR=zJ$piHGU0+!6rKO2TqP%zns&hjRf;Vbg28=ayUsuA(g^m75xaUo9mKftw0PPw8EmclQes-{lPILf@SiN8@hmTI>IobsCiu&T
4DA$n>zvMk>FtDxf>-9uE{3{B2=6@ySid{H^SY9jXqLKli$jf5MhKvdiMqOji2Y>EGZOO9K<U9?-z8R}W|z9<s)!NVN)0D1JaZZ`OhiW%csWm+
2Y60<_Y=xX62XXDO47v|`sRCNqhng?QihGKn~uuz6X2yUwy0!JJq(6vQB?jp0Q2L9TPiDM75Q%0>`i2#%uR+uBqO*2Osprx+2y3<Ol0cGXw(qX
NmPv*Lp2LP(ohQ$3q~0cB1F?bnxHfwItHm+J)b{F{29}GZ4~w-%zRVgVuBzckt8Nf2gnWvfwXJ7EEymvsz=0n1ihZH;*Fend;mR!0uvs?>IVc)
3j2%fqOqJ+wxC-O+e60|Tz2RoGHya~QH8@RU{%FKoU<X4I31Bxk_iyvkpjR-?)ju06d(HNA^HLTo)L6Y+9CQ!v#r`-0E57>^LTppH3z_@Xok)V
X!spXjZNh26htC}sfX8HCgg~SK-yuJ3j?EqhA<cOrr)_!Z((8*j;Ug@B6E3ok)`_*Ovv|v*FaSr0I$?XeDuu$J42;Ujr8viUV%)sERz*dQy~UI
9Y{eJzH}h$n;Z_2D<~jMNIJLOWPVz%jf&)$rly9XUvz<qp*ask1Q16PH3o&^1j<aY6x7q&FiO_ig}T}b8V)NH0+~fJ;c}z8(Y3tvoCu5E)CUw=
B~YR&h#{+wtyIlHx+}j7@R}xvR*vS+_44?aw7m;ckJD-{{>$5uQq@Tj2Uyyqn-Of8@6re90MIY&`uu)w(H{O0V2c|%97KZ-SP|l0!OFnoG9YFZ
lEBERy$`rKc1h26bIvQmH)JsHIXk5q3KW7&o4!XS7uWAs=by&b3}q~&>X4!VRk6wvOL;_5U2%YLJ9gBk0F*&^NbuZJ>gA~0WHV*k3Awy*a*pga
<VNwB$7o$N6vmon(9qUvipzJWFy{4Rh$np$lZS-RsMdf)CnT225XpHM;*>^XnTv_V1_~O8w%~U{@WXk$D7etm8g0Yw<dn!eZH479<{7hF!qOO$
Xvs>H)XHphG=%ZkIlw4&A5;p|okreqcr<D(RAz#UvY3VuX?4on=H~ZNw|d7Kpp4DcH=|ez3wh;Hd1sx<;t-tS+<^}!_ns&YP6Zsd5{v{=ACnCT
acim%4GqwhYOqjkMJf_&QqhwMtq%2&NT((y-qVp4<%*8^A3l8f>CtHDpIeYb){HX?cwiWqZ+KKO1q615;?&nq8gv!tY7AED#UjmWi<X&q$X#2f
HO|Ybx)J|=235mv38X|~j73e!M5t^{8VW+Jg-;4}VPkZT-t<o71K&Xr)IRwG@TEkl^^#E~&LY!MfjLy0Au0N3<96Ob8bf6UmMKXNAOQx}2r?^}
yR$)Xppb7S+nhQYnCQ<?ac)WCFb`-JG#MEKS(&o#nGFQVnKh#3ZK79hiz#9<M@+lJ7j)|=hY3R6L{f2}%#yK9+W`)WLQ0}4-DEHoL{SwJ5aN_H
qszQ$wxT1H-28pdxfx^-cY_wzGp+3j0oPS@Cl&BY9U&ZgOiuvG2WWn>NE_rrNRPOCC%sD_YTI$Z8HUIJ;iK^)h}rfMv+%E&3l3$2LyLt6FOayW
iu`Vk`2LHm9E7&k5mjg*1Y93bQBaU;C=%|?N|4C?DPGKoX$Biex)O=hYNC0e<(^X%V{>sYaG~~jnEXr}*3d8{$}wX&grYLy3tMedl4Q<8Ndv+?
{9{|pQ4n00$q*eZIBLv{+#GZyq6Y>X7-e$K!8=^;5%{H0#3T?zG?WoEK?zh*Q8Yxv(^S(;OhmO*Q%Fq^6fne4K@?R5DNKVEG?Y^^RW$_>6ipEn
v{I81RRKd0O+`$_Ohg3*OjSifR8>e76cr3pBuG&;1ViqRj@48Lz=nh6jOGYW?a<OEzKq*0Ay7sInTmd)hE3ZhjXLKt8a_$H>Ht^2?o@J~z#|@*
u^F^!WacOwd8P>su-av2!Yr7GEe#XI2d;Gv<ySDMon_RMD$Vz<X*m%zqskSqbQi0$<nOTYg4Eza;oqw800)7ur%$nBArCiu+Hk=gxWM%}BidyR
WzzwQ`Mb94Zl_TV0BcDTPpN1QB$Td@+=D!VL+m|Z^J%K}!11_6lH%uBfRIEp)SK+iJRVTN+)0DTaL(qNVNPdmWRpU51C)ma5)7n}3&~YW*!W5V
VHq68Z5+rEs;T(-Yd+1!NeGS0hsU?F(<cthVp=MgF0IP9d7A=x-J!g5gBhE|c)D&hnzt!H#r+(d#d&E(LW_8ayEKT8r5d_v#NnoQ2nXOEf<8Nl
Kt=G;kjX5x1r>}B!2O-G$W-5ahLq3C`o4$vc$EB09XW39N>Hf6P>ef8qqYRZE?=EP_Dj{=PA;*<+7>9;mD1I{tP+RB(%dt1HqT3ZrD~!7P23(=
iQwMf>W<$<EDf&8W$sc(h9<?~yL5&j6yI9zgr2%xseLskbq`Nfoz?8Cd=|FLWgwBFC}|;6ncY;eh1_|nF^wYC>~$+?h)njG(rLHiqLy`#^t@Bq
SImV!HNjQdYu;UtCOFP7!VfVP_2zg_jP!}x;Y{>t(<Z24CyHn+lxtmHpj#|rgjEr8=whC0!k+AWh<ZGD)lrGuyiIW<zDP%j#Y?5lJcd0!M<mjM
Q%2bpJHD>4%Uud#n(ect6&@JP8#smEPCL6d+JX+n5Jy(~HH^C%<H@B31#es^)Y*8ULGA7C!Zs&+L(5!273$pRWi>P3X5~eNJ8Vn?1qz#kOf}W`
69a^lFL%$WI?fB|*Oo3brRtwcrQL8xD)ixs5RYU*n;Oxn0(l+k2j=It&j%VFQw=KXXMLC4OdO)@>PVFYiU*CTy^OSXeD;832B1_-vp7<q=a@8d
;_trrlfbtQEkPuXj+l{KV}%fvfwjeX%!x`Bn-kvLaFPmq2D0x-OcWHvFriU8urzmp2&EQIjsjxguuVoQGQ&yJO2zKFK26@CX>|>vJE+a^D@%9)
2ojv!?N7VC-e9a_$$7hjMTzNp+m3wZkgK(~>&9DNH3f4V+Zm9e5P?dTPdra!o1ak+1fb<NM8SNrR}2g!TeHHW2gK1J6{Sp>zTzDQwqYkV*9*BR
$f?$~;5mso<Ee)5y916RUPf_h&v8!8kG~T~F@_Ks42D#=bo|3)h~U!{_z8m4Nz1jv4pB&m%CSN^QN@5&`H68L9Imt#7<jtyB|fKuh)kn^;RKLh
bm(Sy>a_z@prqpK6ZI9qRhvlXt_fG8Q74=nD{%Uk=eez9y_-=7S}$7Cy3Pr->?oHophMd4snk`}<rTzn6%tJo2M{Rf&ESr=*rDBlxv=EKJ0$>-
1+O-5aOk>SA@Vq78G?D$O)l!rZnJgH9cziTr3h4xY1+xXz6SW?Ijw5vdff*LgN^F8@u{h`GgoRP8uh1J;qyf8z^jQ9IF-9ftDf6#5-SqBb*(wA
$;|IGj4xET8HQ}R+_dXjc4E#Mc}Wtb5yBsfm7Q6o6s~3Km34f2G-gF1GjdZ{wMI)hPgOi+c*{a4ej8lVMkFp?vbkKS)oN=~x-D?cN2!`A&imq{
!jBFsbs~JXrKc=K=%!F{5G+LD*{;U0UM&@)g{7ibg+U`@MAWltuxBd3@XJJyk$m;Lb-9O;!jA~vQ8NZY>Kq9N8NjZsR+zZ&iYLDdP>&6+r%zQ=
P#WSfbo;oS_j{TSAxC9Z(mO{hM^^<Vur&?W6RD0&Txi;Z5#jaJ&1@^Krg+a3chqof8|LaX*}kEgv7H_cGXpetCmdQdP&q4WS-mqaNxpZP7KpLa
m3hZid<gE^qqPZW=a-z1o^{tnyspkU=D3^8&NAw^x$3o*tTbdma|$#jBa#Zg9kPSYv|(eq5|HLbhZ}x#lVkZ*>nHTU8k(0s%aU~c1Ow`c?DJ2%
e%Rt2>pX)D5uIPCpyKL9wUUP{*6K{*;WuM7H&>+_><<yOv~;9GLT^$udnUN0@idgn%1(2WzNsD2+GOfa9(y{<+N9T0Qwc_|g~3r4pgKoea8XK5
B)Q)q7@&?-Q&zL_3m}8Z@2HNcz^lZy3vy2cvI63#nbHe{M8Y8D*kkX-m)%@9mCDxQk`~S`V~d_u0+$5|E!SSHO42yx6Fccl=>{uW6+)YpHA<*$
-ZE4hReE-q`eh=Ox5iGcX3iy*1C})^G=_pYS*lLTivp6SC!#7ovGjoCJVz;Os~nTa=<^Al0ln=}!a5PD+;%48dBEDO<I9C))nel4u;gURhnSm<
A9uMQ$q=gimPal-t<FC!*e8cDK&pJ^8}4bPiWBcm1j=gIxMpJz{_a5ibIN)C`Dv8WLXo6s$RsKssQ}8aBRY(kW%e*9O(7}52a<ptgg<h5lKkUH
(1CxCoCV0tP*O3rxttaBPveoG?4N1!t=N4PJ3&H~7T74TJC$A{p6<|)fynpxa-#9W=Nu7t{O5*DA;s`O{Ss(l3@IQ{;)>1{?o9`AP!TAl0kQNF
f6@@+5@#TfaDkCugqebb6Y~s9?`i(bmzDd@j1YaJw9M@kt|>v$RO*Q(6;!Aqz@wMf(J3{>OHQptY9tFdvrclQ?Pso5_G>l9W<314UDmq3WX-<e
nnz8#(5s?W_n7oLPe#tUHH#Wiq2^NM10e#sK0;6+%(~d9s1gK?`UFU8Tw(j&X1PMR*`t1|lf!~UaFCZ!e)ZOP)=+!#4sJcqFPk$d#KM79R*_r-
7!I4N^g8h`!7n}iylQp63pS^~{ikbC(9l(A?pn8MFs&_fWNFrfiU(Is1#2Tp8C<a(@kB)$ry5?j(cc%uF79_wX)P|Mq4gTOMl)5$PWsA&-HbJs
q@_fQ-DTO~#`KzXlzWIfUaSm>^0*_gf;|TPBrM}Y7F_eGyz+Nx&m{1VI>@t$Fb%`R4{~m74ZvaJupE=K(e@v9F&~!9<_!%{>DULBiU$sksCmjB
Li7Xm$~jZGL;M7AKEsFtq3)3bk58lafE@%xHDx_MAcwFJ^&#5)e`XIAHUr2EuYoj#NHGc$xJMk%Kb<u7AbgHwuSin?9Aw0)i881xVmL}j2XcHB
0qY1ITp)-iqIj<b+9@b$pgR>#B5b?-K%F8E;0M51J)(q}Xljk>qq$zE6TT$qN^hbOSs+o=>>wHlB8Dg+Jx_8Ww{8&cc~69jTW{&fZ+H?P!`Hv4
_OiXn_Giu5pRX+2@O!g4EVAj>yvm)9Hah2|JE@Rip_^b}fx`$Hw6G;WG%(emQ8%oUb3tzMNkoNV47)oa$;Fg1Tdd^Coa&p)#^$07+uXu|Xjmdt
#W>M9&>DwfqN-X35@hHyB%S|61So)E!@v&Hr%$}H8L<x$OA_^;)2(y_c61E0vDkjfgiZP(ql_d)^&E$ShkS?M_RlD8&gp<+Xhr3LDC|;{X=a41
+@+3FSX-dh02v>QKGVRA=W2UAnhB~RJ~a45{DL0xlxWat3_zxlMu3JzD0QSIf(eO2Qect@LC}0)?Bs`louyF&MFB8S6d^)H0nZLVAc0((o{P;1
K;Ga-KREcqQAmYrKXs?igZM&s1HZU_q}wA;)Za=M_NcKDijyV>@{If&MW~D?xiwQWg)Pw<f~K;^I9)hUS~ts{6g~@(;*G>E1p{-UziqO20@#nz
Sz?PER1>}J!~DJ+%&l}h>AL~sQR*QD>6_Fy#;P{0iP*d~MO2-_ii(OXO;<%(H_W+qR7r?p(gdc;({UaXhMKnTmmIBI(!8fJF3Lp%2O5xhb|^AQ
XzwaCwK|DuYNm>CfW4`hc2qVp3)^jLdV24`yNVFYa%BubKrw)3ry0*rJscY6k&H1!ytkC(?`H;1ad)Q8E>yvIDLkYxPGsd%o1h$B0|;<%frev7
;6cdgGbfwi1MU+q0pZ<zr9eER#y3Zc>U$V8pBOQ+H-kQ4qaKQ(`YJ!~LLrY8e8@edetFCd7ocJ+S_TidI>Us3`|Sv%*+>ne*%~{rY5~uJd43;K
x&u5q`fj^*jtAE}zBZlH3e0Fu(Z3w^>_Fmj9y)hFBi^a{%kbTIuPTBRh}mwG=`FH{JDjf$pflH7?i1$V?e*@TK>`FYpIJnrO#nnZqtfAt>|hz3
qKWo9z{Z`hMNG&fNkW!1Qx4C~HPhwqa}_^|B4dobr>UwN;N8xQ<hL|(RXp6<<Bi0A-Nr{#l5mZPoBVd~g)st~H7vW)&YFbVBFcz4ZWm{mn+_BM
5Qf`Oo9Olz>pc(8E`7BT$9Fo>Rn^t?<xaNT%&47A!jYt@p}9^tnN$(#{i~c}jSF!=`Ox5;Qe*|pd;5!xlz~Im>B`z=lBUH`;qk`W^WE^{7L@l}
qdA;2FBWqxM6Oe6L?oQ4(w?ozDt9$ET=4G`(m3FgSTtf?IG7NLL9R}@yL@OhEtRZgPO=zMhkKE>Z8q<AAkyYVnVLrElBNuqt(_An(z9mZ4OA3O
q>d!c5tqsd)Hu8Aov4u)=c&5eCzNVqX~~f!G-k2MpiXvE0PqOfGLs{-z87)^h`Yp5VVV#NBxDP2d=m6J4u@G<!pbCp5NKAW3vkG~XNYrc`fR#q
Dmv#loeP-o7fo@o6$Gd>hKk&@<Zel}>DOAGsjY^4fyq7u_5O+|2fY2M1rL$L52AaA+8;Qf^_?4H3QIGhIFv?ANEUkY?(!+vXV6@CZ*ubTT+vF&
z(a!^l~s9mrLjcSd%C>QQ%_fOT2R){mnH8CQ@gdJdZ|!IE(Ho|b&g&Gdm3y*hq}upZgn+_Nu*n;)3jB@*|}^u$Z>!%%f|PV)X0Yof`cmxP6^$!
B1;h4bAlFFoa0Uh5e5n%Ad-q!l+=WMhp?jA*Qj7qsuWOBRIH)v`TbRbHUx&ptii?pStu|8xKK9rf|(>kv`hx;x)*S4C$yB_B7kK>+$-Yl03Si?
3LgUr`umO7qv&(I)h~HW%@vO!+IVciI~>WXN<`uU?hg8ecZ#X9KWu~p`p)zZO~Mm}h_PiNEK3Zh!?uHs`DbDm;J$-QuEVn@Z)$czRK-Ie#H_$W
uGv8{9Y}ye4L~S4j_2;-&aR;o2U)0zv^z;dLXQ30^No$DiVuK$glZ>}Di{nn0tAvPKp+YNs3WF!MID4pq=ljkp)o>H0w|yrDJoFGRTX1(ClZN@
YI34uFA*^Wh}N-$#Mw{?LdBVpbPiJtayT&+$ed}ID_UWOq?npk+d)Fezy%a4gMd|VOqz%Sv!yD_OE6IpjMhk&BnZMD7hb%Vk38_T^Tq<caxpYp
j9`-A_^^nHpUY__QOYZjMEMBC1w|DxO$?maj<JZn2h5**tp)4w<LlLf6#Gk{3t(gf#v>u1r4fl*HJQ^$Qig#90|AGg6b~`<8mpAi1cy`{gfP5@
MA^|0Ni>B4NKk?7!$F|K1);&9DL<a%QH<p*ktG6B9>34A*&?l{&w)(^a&DD?rU)gWqrYz=Be4Q-0XhmD08S3+&?EswNoheK{FICyba8bxNN`Re
9E!6YDkqH+!1O<-PEf;&VExhu!p*ZtF;&>p3>spHi`s^f3<FUCLm`@p>D%!>Z62NOG%$d=1sU2!R;34ixdL|(Md+=<^d0m!J5<pJfR6i`#wTNr
GsrWY5gH6hsc!oyIQsS^MNT`qS?nE$7<02MhIY<&(I`HrS6X*~!aRZW+4YU;_(be^A=(ZL5EQU#oNBh&vf1T5fRYE@#E|ivbk3O|0m(QjP-^TT
W<#iGn-**7?+PLaGg1e1yB__Bsj7mh_Lul1JxS=iHWd~bEDrjW12h_Q_)a)J#3*N=__|54pX+(04HE@b5N)VXp%8Jh8bVo36hzUUB`|iGAo3H|
eQm>RVfTU`L4T7y(FE4;L$h`k9o+B+8>7c?ZTbI-j|5(|NGNq|AjJ?0fD^x=^ukn(LWo7g=@c}~FsRNL8(Adn7kr7J8Ug8(ycD6>S!l^`tvDI(
G->a8^VdNAl>Hehijt8h8gLrUGB{_uj$INdIe_LPm`s30z6*G8q7LN|L?S4Js*)HoA(l99B5v#tVaeBWzG{cA8dPEygapCZU_++%Vww_~4Wo-5
5sM_e(c5}Jxea7#C|Y>C1~_tr?Gq?ykZNoeA?VdSC4vUFBa93{Vrt3khK73t=`?#Mv=l_1ZVaK@tPc=Fv0sm0+drlX{~wk=;?o~N_WNM4i8yf>
#Nnw-w2&@AiiT7Xt&wJe0HCPY7fB#fG&45F#z6d};8O#2+cuF@VzMq6mq<>BD!Fh-NeHW<nO4>bmD+GjPMnQMIl;2XjRaaEQAr>enox-mGy$Mo
x{1Qn6zFpmzVnU|AEXUToxz}C!Qp^(e%d9a6rc)4a!3SpkKJ}}w&fCUziOw2g<t7*{m}@btfr1fqet@$V5$hAOw&UYr6Ex?lu%OCOjHykGLNk^
5HwKyvWwZMMi+QH0qPt>&5;=|Jg5dK9_Kf>0QI>z<rZ{P$&#)hi41+n!%y%0BZO9#a<9Z7<b~!;=O408TmlH0w$#%lQxCHFDd-=d5RQ)HZbEmG
QmE5IOF|&(r;>P{CrV912Vg0vO+7XlT9yedF;f%G5u&IVVsGG&R0G(319pkv*fN8!6T5JMjU@?9p+m=00%&R-P!<Ki|BoAo@BDm(%@bpMU_1-^
J5U3O^Ko&Am?S{_gZKs%ID{@UJ#eGVe*gzT4)b~SKezWO#6n$_TptEXC`^!tgl0;iU&I<Cu${fK9T;)2vL9!eKZCP=uh@y|Cyyb!yg}d(L$|q2
0XqLf3Lb<>g%b+J5~QA>6S>sr86n7Ymvzgb)`I3%DTE7`3K<Zh$x?adJa4yv7bPO0K}ZxIj#R`VomBBt$v{tn8^|bFl^7vS1UV1NK0pw3It>r&
L$My5CPJP_Vp-_2V7+W^e(z(Vq1)glz=seXObGXgpm<D45YS)T*s#(OAxdO(tcKXp_@9a9|2N!Mp=z-@3ZRl;h@z<qriuwkp{1IIsvwD)qNdoy
HI_Adcu_nbyDl;an1K}Q9X;#>BzeoK9?;V@qJ?y0t~oYaZ8a81q0=W)V3q*v1pSVq`w%_13%$<9U6ccJl2iEP_JsbovG)zI>3ZhjM$0G!0r!V<
&h(esLwx!<1w|n*A#$XUFhTg$e`V93yg;guQD9*?&d@%vKKJ1kT7g}LUe9n_(DMmFo*$#b*jom>ydmf25UKAYXp2Dx*J&Z~sRXAtszZ965hbYB
kIp`8^dZD)1Vs}X{WLj49&+Gv<D~|meMOxP_fMRM2t}HrczThmLPCU;$;4@@hjLC7;!wn?!<Ve7NH}gSY(jW98wG&T2|5~y^XMF<G=HL?K<`ez
A_fsW!*H6qk0;v?mPhFK?=$;7kDhTR&`C@>#}2B#<K&)Ytw~g^(A{G-4Xy?%9J*>^p(RQKv0^N^afS2lhVs^hI;g7FD$xv(I1Z*yxIXe;aUU>I
gXsxD5MJyWLW&J$DkTuikkJwlED;1m0!vXFfx_{82oK3KB+X12>FGri*iNRLK-|4fw#oTN5gv-E^+2d#dI7Ad{L+R9RG~=vK@51608o9keeuhN
oK%uJYwj#ceG_16np)70Ti4KwutCL<om4%CdSDFZOL80JDNg|t;u|RN_$m6Ll@gYOK+g3&7bKukBuPM@QIYwAUDWp{f2Iu{!BStDJB|%<fmT}1
*K4y_$*cjB^<<_@yUkr@LgNM7Q>PQAVMnq1z1)}*dOh9GjrPiVk<fHe5f-S`D}(8iM$XR4;RQ}&EiP3fx_K0GCPfFhc;||KUN@Y1!t6;V(NsuM
Xg@b{h>;G)jCLU56HWPW;n<0T8_i8N(LB|D=>_;C3CuYu>Q1AEKsf=S=Xhs1n*@gt&H%@ARKd}OMT0lIn$SUaU~P+t%mh`|c_%6y=v5kl1^b81
?_;X^lsL<{-{xwkk+r>ls&h#?LgAn^hJ)jjJNE=I=feJkqe4UpL(x@rs7>$+zf6D;6u~7R!6^iRNQ?HTq9<@jb#aIBrImgY=gjP%7Avo#Hj_g&
TT+ZtwTtlqaZ;R|;SOxpJB#rP^0);*E{6|H*LXBdO(Ejau{&qNXWT)-K-tlkid>?KrfYZG=s6+OHqz)$i9=Kiz<>!O0VB`mL%4+ilmJ9^*I2S;
+0;o++QwQFdxOL5-rW3-Cz>8<4d88*NhpTIWadr4=zBw3oJ6BLeGb|6WHj2giAG?B{t6riB{EMy@cHxeG8(>zupPTj7WvB>ki#vXtFd9&DxrOB
a&d<!m_$S(Aq(x$jx?pDTO6|C8R$QLADVLCOO-4?V2g_mQ@gtzf%X_qe3Qj0h0k^<fp(Bw;R@CGt&SJr9h9nLn-xV)6G<!#vmJ0QWK#!+$FX}h
<e2X0?z;0P_jrAIeIC<^`1t7YJBcIJ??r0pe0aLeERVYBAc5u=m{$>OVvG_{l2{ST6%vsGSkBm8s|bS!Tqtrynh7llt+A&pn8X~M@~1G<w*V&N
a$#Z9y*?jN7q&9&2$&55S`>vt&t`f-jP<w)kUrAN|0Th=7tI8F+>r;d1Tu=@6NG_pvO!Z+p}+ut06(6fpb+2XN+KfxKs~~Ih#Ydyp*<>qxnS4n
wNU(|iJ_wj5^O;TTP#t{F5bbTJ_Ty?Oc95UVI<!7H}Lrq2iNQ<AyEbB!i6*nY6w_{D1j&if=Xn`A`bejgQ8{n{M6T`3B{7gpeu=Vej+9n4peB#
9IHuE_o|?%W1TkEok<_NQ>8|<370evu63|ZGGj%OnkaE6Wzxpe8qRofkzfXN<cA7f;8?amEZftqDSKVPvGq&GgcGoPi1iTVw_EGH!0s^}$IbYk
1^s~-#>a#lXq)AOuamzH!HDE$>|<%+JeNBV{vrpOJ-sdrRSc$Ftj&hR1Qcgo7a?O+=62aMnwXkuCX3ZzhL1_bAYNFriHV7ZsV1T#hAMT6hAL`;
2&#^<ex8aCj=&!0ifH%p!t*S5;)B8{Pai1b;e!$1X3&S#6SDQ%$@UhY`)z5bq~V{I*|x1{txF7QC2bI^GTicc?+*w-K|Mk14G<H5yeCk27~^4s
jhHZ`Vhf02h5mfvWT+zeY?$j%#S@;3x2zsUfv9p2B<_j>JIM6084W0tGilr|uP{ToC>W>wIKePpFXI`;6YRWkg7jShLYYCrA{@0O5X90ng&<M{
M<S7W5IA6fkO_FXMd2qFfJW%O9?l*yVa{HD2Z)G#=!*d$6bGmcf$ikH12*}hh?ckyJ{%+|R+ONnF22-zXr!K?`*dR{h-mWSL>S0uFe#xE=X)cw
--w2a(+gFa4LLohxMtO2tHQMV?>W)e34j#_U|iC7P}M>8xF1ykGY&Y2f*(@}#*l*QikGGG`NQ!7SqeB9&QxU6f=wZ#@V^W_mBr!f*IaI7;y8C;
UAf&Qh(m{SiRTP(Jw=H$C0k@6l~u?nf+MrgPjoKg2$M=A+f?C>cqUF*g2iBQ&Mf1!Fp=F3!9i+-axR-9r&$w-2ozx_SE(SSD}`aq`=kL5#}NR0
BA!9@IIlcoTOtNeBm;ci-58uR@+uNZ+-4Aj6Bd#N5&)%zy);olTd=@<2r=Vw=*LJUAgg=u;zIS9rxs@hV&3EMTjxA*9|t6)=%A$v04XGp8@3jJ
(BU1ypKE#C?n8OUXH|m>CFofRnM_L|!uifONvn4w0fH3*BpW)oNbbm{qY26F>R{W-qL@qt410mc%0MaN5=|ZdNVd*da#CUASi`uda-V}fav`);
6xrTFhx&g~rpxs3d`a9&<{kyeI*dWSYr+YVH%q{U12dBd9>X|!`3i?c1nU$O0sN})eiD5xcIKoC0_GP$PzfZ$$u_Z+2@N;{lNxe@91CoyX<7ng
Nj$xL-(F_M2_bB_hCpMK8$zoD7uuM4yUQU_{Tym)UF<bA5ovVHNX#jevxlJs^XT+YIy=8`d%ds;k|HS4h*z|S2<BY6QX@iW955urLj@5Ls!9T=
sHmmT8VW`dDyC$q5zw00m4ZVy+6)XKFiLjv@`UXangEFrrXqk}G!JQZY;`Zo9hzh3k6pkAncI;zA`d!^`SUDTo<mGd^g0>qw(yAX=0bSz=*D?C
_=oh!J%~ZcgWV?Z@Gy*ueh%&ghZI#hh>?uNCzh(iDN&`maQHgI>J#aF2SLBEKcb5sjtRDW11)GjSaMOBKsULXnnl*MTFXX&&OfWp{$uq*K@XCr
$TEMgKSV$odnoo3vID2}+QxAuh>$T5Sp^bsNJEm^_W{B#&s-ykL8QPPvL8r1-s+-31?n*xl`_A9zn0ZPw5<#ZhXm^^!bK2jZ8=jhQA9)~RZvqk
ZY(w}3u>bLs*NiJvPV2^xFtJeyeKk3#tN>M&Fahu>otaJTFs?*t9HjWmpXS`&}O?i%f@k46ETeEY0xP!#LTk^6v#sfG)zj&l!VGtGj_*YzB-`j
fa`fd#ymiFlYuZYwbVN8W=J_Hgp7=nX(|e-!Nw0AYR<UhgP@~-YIE0Or?F_E2$rCrfk{b1h(<VTikN89YUdrbtZ16)ClFYq@<0*f1LqQ`;RLcs
xXy8ugpvp%U}6hrcEtv0pFCYyS34aN0zQ4S%zJ~fWN@%S6%6f|NxOL4zD+xto72Z@e{W!#Ong5d(ayGa5bfV(60FFX3^1XN1Zs?wf{QadVJjWe
Yz2tyvvUV`l21PA@Vi@NQNu=J4<W7Yr)<%&Q(|W9hM6^)g+)dvrrbq-Hs16{b;DjA=XnB6@OXIzBGx-h!9ZE0qQz#e(cQXloo1pon#QLNu`1nD
da=ab8I(gaHp4CHE^jgjJ1(-W#<DYJ>AhQST&%`qIkcF{8e-`V9nH-+QKvfK!$KL;VKIdr87=LXK$B3sxpgvXN~uZ1CU}v+i$j404UAA?Wm1@C
RL!P~lOPCfmIkK!(ZdO?$-$7K$i$LbRv?`STvSlnRGoE5V4;QH2{(Z8gq+ROY>zFeSj;L3B{>~UQm!UpKtJ;=h{%G=2;4Xdi4Z)Up=Wdo9^3?n
6H-93aCDOkLGEBQW-^Sa^y&!jA0d;<2NHPMLmy$r9)V1wlV!*7J^^{&9YhSl2%=i6S_)JrLM2NJMN3C@j;w1^lld5wMzxnN0|{(7WRgl6U0l^4
U9n`O_R&1K*1*jP+>=jKJS3svHF2G_8eA8M>G6YyAt{I;>c1r%D(DiEs-434z6s1;?I{VMX`+Ux8fXR}HZchd%QN_4x3Rt8FI7jlf`_2<f)&F1
9@#|FcMQA9&gAl3CEFb3E2I~WObCIGJ7v;6yabONaH1^ZxY7!+<DSEtp6r60oQVoZ<~zES_eUP>fH*WdL3_J$`qK6s2#1k9?znrpFJ~Go5D<0)
a35+Tc%8R6@##{cNI^<c(j@|#qoHd$!+{O5q8_K9BdObl?Y@{$r5XZ)Bq<iZLaGX(G_pZODM}QDOe6sSF)tDA?#Gv1oMqRnVR#C7?v$kyksLsH
4y=>?a2RrR@NdhpYG5VOQfM#JC3clq(s`$tAbA9#q!ft}st^hQDOy!8h$6tYQ$QX{90x(;1sVv4U}{yVcA1G|GF4G4s_KwCNkE1s5FrT$M9?e6
P~eyxB!NRFd;`OrGHO-wL)Hh=)WQ{CC#|FEsAwOw10LM~4bmWQVfso)jd9@)wIvVQ07xbxkfJD$3B=O`G+4rD)1vxi4JgoZ(osPZ5Yp30NkPfd
s8=oHPNFwCv}Q_bNFt_!ikPA3lS$Nul%+I*Nv$LN9OKT>%HuTSv!@jzFYrb=kmN;)i0(V8vZCjCl@}Sxo@BygF*O2AG{mJ`Fq#sEl8R_?A*wX$
w6q6Y)U`yyL^K3QQ1uRjPJ^gj0ZF7Z9E~7yQ12_sfjCZviUNbUdY-TVi~@Lwke$9JBi$iDKeWMAl?`HaeAJZ=oz*e`l@V@<Z8I#wYTB1mpne|s
K>Hs)7CG+vM?87>J|7Xbb%zR}IMHC3xGSgzm;intZ2B`T5ekAbk|l-Ej#S8@I?zRHWxy^q32542VFh6c%;^RgP)88jRD{ssKuC<$5>`ct(UFSI
Mk-xFXi}wSOprL9gybfZ5O7W*{Uk)#4ou9cZUi<>gup=Us)UQ)DuL}XO(=3kokdDpA*3k=kfs8lnF>&#0ihC-l9+&L7J>;t(mDf0gE__%*sB=!
DX@DwIZsZeUpO5-Q5LS6!Liw|-pCr+p%M-lj71aej1LhdLr4xsIeJ|}gSb~194U}TNpBx+#GYR4WuFj&-S9J%v#vBg{c{=#{KJnNVj^X0M$<J;
h>{8*q?9EfZwyB7vsKj9O~bq}FoY}{8^p+c?$8kovHL`TufxRnn!X3OOm}I*bTJTsioN~+a6-xmD4>EXL==o9g1?e4(tFA;L<lV5gKX280t3&?
_5Aqr-{#3v0TU9C2(oS$c`Hp10Sync_hHcdfw-bcSx6x0dI9Zu6feR>JS8$bEE@?GAw?z$U7Q~LH1Igs!pC?%1^0*G|3V}b6A}~@NlXOH9=Fi|
>a3o@;Rm`C4?6?s1|?Mfh<^ABKxZfxg^SSu{#hY`4uS@rVh0lBB#LoV4UJR;G?9F<fm2Olics~RsG)$VXpkvPhJz@2f+<=kevfA3(t?foJdkDN
T>i9IQDG88$PP%N#8al6q!UdO6HY8*mqe(<j;4>1R$=%3v&a|*zlAyd2~yiz6{3#8*irTusQ&H=-_%M)rQe?efh;6ck`pWGaPtc2<ebz|w$C&I
@F7&;gq!^71ye!CB_2ZO0ggt$ZH?hFFNVhPw?{QP!dqZmNCf~i1vGZ2f=beGNjpIuM_*XKB@fOODtuLar@X_coyRl~_zjPNIh;db?FTEojDy~K
<^5g(=ufGw!Uu|T0};F81G0KV(%)7LK_PAzz<B*|v?+tI9~d~uL)AfjcDQvCNiq-=nR4ce1Np5qPy(B78||>mVC*0qA~{h#Vj^V*Sb_=wr0N4g
MH597lxZ|j%LyE}4G&6oXvf!!w0!G?&|qBiv|vOWE+vATvKxp7F2;co6GJG&4U$JE1{5HO;34sZ2Z76I?Q)rnRo8MZAysyJuHT2^?1J+Pu!2rB
o;;j9q6r6CXO4K`b;mJ~Or){)CPQhF1vFbfC=}ykV|HS0lDU$Kutm~pHk3yg=Sk&NAXDbQX~@G5<N+I+qHU<CqA_74fO@pRWkasOCUk^0o}I-Z
K|`?M!4l0;O-tNv06w2dP(qMWKP)-PvyxYX;16Vvmvz8IJFW;S`i=xdb|gfY5Hhc@XkrH-U^=h6z{LtsQ81AODMCy!3Phy@O3+ZWAZc+02-H+V
6;Vx56jc=HGYLsZ(MwJw48l@GP%%<dNn9kv9DoJleV#{r7%N#o(v2fQR0V$o1{|dfsv+=@aCAXF)K7zu_<V};Z7nDDBYt={<DF^!-VXy1FkF`b
1W8M$&UqfnA3Q%#vp1C|A9q$NNQO_@Cj9mylJj7pbj%%8VrDi3(Gmw;0z3|P0Q_&p1aT=qRRM+pckC|oQ_SQYE+*q6k#=5kp-luzQUGV+2asDP
M+4aJ0wmc}P#s1DHa1;@z1r;JrZOU_hltZeis=*}-TE<(6>@eL8W5cciq3sgnq8F5Y&j(w3Mi<{Mjec<qDp0DNA^h*1S^oB3!gK~J9+dQ>fWT^
pB7&}+#si2oT>7Sc{_5W9mI2mE+d>BA9tWW=>B4H4SWN;&ODFFIlGn)Sc+iHIwMSIQ-iTi$R?#;uiOwW5D(t=YxM`GFai8=w%|W8Is#u2B5@KR
D>2CCL6`PwiFIzRDt<QUxtS;Ry4kEb*^fCY*D-Bw*lSlbYj$|bZX>yO#zP^wqUru)h(Eo^<0|d56}XjVS=l-v;nu`gFI7Z)!hi%2BTA}Ut=%kh
2`Sx=C%|;H6bT-uKpoyE*gt9d5u50C5$76fn^>s96v3@*&4QLGhKp32`$?CXEAPXb?sS;X-7E}!`3@ZY>G3HM+O4X~z-$KK-7Zw;*n(q2j{KXB
!wqZ#?8md3rQ&N^Ca55qf<L99i2{&jq7LPU3dC?x@0Cc5R&mZr3y`EW-MG^Hn!4$O*U!1#+VW4TMWiA~NSKxZq!J~Gl1N6D1(@N$&;z1+f?A3x
f(nwE2&Q4z;?Om^3PHgKiihW63<_^{N1n;e9WklRz-At1vykuT^fIa){?<~VQi&89#B7qwX8(c2Ps(&9Y(F_9bI$b-!V0tq-)unOg)orm1vn+>
AayvA13}65fw1x3bI*023FxNqIImbn@(hL`?B&4Jo{-@&Do{8uMODY6nT-_aIIU|_T%J)Ym>L{qAU#rQz=YI`s7nkCR5eV&5>S&=$w)=>wh+M}
hcHTDiab(^>&$`o`!os^Fc33dV(G6=&B_3sy6o-9<AVrj)0`a*h<^EguZ>XmGLN{Qf#i8-2QUC0Z*q1ZtEg?Uf{5RY$-wPRcyvd<=PUMVn3&Ed
MKP5=N$~J;O^6zvPcjhjJ&x)1ecs~_1x8kz&VQT&hJuLdnNN8h>_v*R?2diK(8)xd95f;F5ReIbXD94kfHJZM5Oz`e{sGeBL;w+>kYWqC1<Il0
&tNqM18A?<dk53|$J^=vd|W78NTa--)bYcziML|dAWWx`KuNcL2%liIVo|>ibt*vW(x@Y=Z4!i3oMp9#1tUXAuP$KRWPqGPzQ%%hVTVX$Lmgv6
a#|Z?wYChoS(${RI*o<FBcj0yfHYtfTR>2dW&;E=1XCnR%%~DgqY6?G%`YU?F;Y;9rguO>ARvi_GK+cT2^S1WN<k9=d8K$aVydd?BWr0_Afsh7
@(vt#WFwr5#R{A{!eA9Q<aj$AsQ5z5n8_Fs!|v8R`E8{;vrbuu5z_4Ar4DvQMI~DbEix|b9C6rPn$ik6+=nx{?6`E9IHb!%uEfKPo3QE99b!|H
3TeWKpp3D}_3?O29(Y9s+ngz|xbB0B#A1LKNCSdsbmamhs>FszNs-HM-Tr?Y;QGE}tP{5=owJ1~Ws#VO3Ye;<AgYQAC1PSwVj=+gjT7$-qr^b=
%S-Wi_FqT1U{kU39^;I+zD#2e?XjfcIsO0Hub}U!tOV3njNex0Q9(dKG_i(WO`Cg<zy#dChqfQKL(UV4Oncl-1%i(2F4@ttm(LJ8;lRK~8;TJs
BD3~V&NV{}M4-wozWq&TKX{?kFz+Ynrj{Z03a>~7_=1}QZUOQG(15_sDn&~e1^uLr0x1Cu$i0c-2r?0!3o=s?dgkJeOGRBbEY<1cpHbJNlXzl*
8NiBy0OuyJamB)KuLpw1aBa@p&c_Y~ImO(ZZo(QsRQSHRmP=TkFAtpiZZ3I@p$B~c@aM-mVos{o(nTCuY4bZjfD{cWLnM*lV-8_Dyv1DP=~0RD
MDN&S$x%?uo$z9HXj-EHaYgnVO~-ag>~}N5F;jwe$@=r0aVBF!R@q;r$VJ8tq5IAk?zp|f-{V5xkIgQjr%nxXHG}8xAbm)E@*Sas{R~(MG%P?;
uKfN1rXO)XKQnN+aNIuw3FQp~pF}X4hups4F`fa}x;3>qTI^#8M4+sWAio0G+@Nwe=Z#-5o%1nB>yn>*7`50kfs;0*mI5`)=1%zfu;La&oE$5E
0QDWhfv5xB2(%)9(E<SX@b5ekrP-oy#yNG3Vk;d2mWmXALp0SQ(Ga9uaz+qY{{*+GLjdSP9>2>VNYgVE3tR(%9tKc#1lU3XA_*WZ9!0ci@q+n;
@L!RjD8aoR&HLWpz+L8Qxrea$p|k-=(Jc=m113^fsbvC!APP^(1pt!BM5JL+?Gu{*SObrm9FLzrB^3|NAWj55xDS4)jS3c@k--3c<Nyw8A>i%F
`Ctw3kbM~R3<e<A<(|N^J9ks+NbNc&=R-J^3RragArrQVO^7!c3$u*${+#5*J@zXYbi{T0gX~x)tqk`#W|83#3&jNEV-gf-QGKn=an@#{#e=vL
JoH{t+6Y>T2@zu$!<+bgkPi=+wipyC0z!a=UuqGT?39{BfF+g+N&;Xg2Bd@}il&62DxpZ2kW4HC`RgQ0L;Lflny88-qFPWSf#E5JNQB9?RV`CZ
Ql%6DK@mecA*3LdCXfiIVr!6M6NM1)MdZ*mK$J2P(G?U-kpV~rF$)qD1pvJOJFscl?Ep{&iXkXS4G0xUzugm@4NSvH64_LuB^07cS9*})4H6It
K#ySk1fa@~zvFzEzM7VV()(jr>v2B&oO9woC^&(`LVdgr1wz_Hq-y<hkPjpvd$BMYYu&X4?=cY?V2se{3o#c`bWMS+8OSEiSM@({x9t7&%q~H%
;{CaEH%X?Ffw`IfAK<E_Sk=g}oBe!iMByhXCv@vqr<+0>R!t#LiU8XMfm0fha9MiY(^H?vU4=V5Wae0vaXY(;o=r*1EnDRP(<e#e{R;3(5QJ*h
yh&cYBMGE5C%+7@(kBnM5_jTf#<Pd66xCUJdfo&48^LD1Nh-%2O}RwGOLCkSHNv?Pg?=NnD1)wVG`LesymTaEXmZo#Q(Tu?r7@ly29aq)xs`NG
TMrgpuN`LZ35Lbfl?$SwwvOkUe4eYGaW3_#=FE$j>v^@!&g-fis9cO-hD<ol*R+%?%N9z(7Yg`%JyMEI9Mbljq{;*`xm#2|rX=-ss^T)PgO@d&
l1(~zT}-C!61BC==G3kYy_pYgta+IPsZ83riBUG@U>Kv>I7v?&ZC?(Q&OY4&m(FumwZy4%%IsCDEIH&Ldw?<k`HbA<#vDy2ueTXkPZ^0Eq5AJQ
r16@G7zjg+O@5e(Nh|5hSs_5LnGHFjHJi%sK<5+1#DoG+;1Q!Dy8zHQJY-6s8gL)2ya0Z5K^m(FD6ycT%Yv&{LUA7`iz$a-g$*;+2L2VT{O+K9
$--Q^Je=OR#**Ran0_)EF0M#uuBX^aicoThs6u`_%4#~Ak@$F{RY`?-nNUEuaOxrhKe@)N=G#XqH||;G1w<|B`=o2ERW#wQHGJk^@w8oO>WV?P
4z0zNN|}YLQ`)Fmzol>4b%R<sOxhZNr2)zZ($4AU2b-SP*AB51PS%behG2@!P8wyPvI=8u!7}BYU0_=eZJF@CcfpXQPYH^silV0tQ&YZQO<<p7
f`Q`?Z#CGEv$e;fZ$#TO7#65#8{+eSB-te1`huL3Zp%v^*Bn^~v)iY6-?D=qUP@xeDLJYAV+)qmdHLL(p7?Si?gTC((5<cnENiNTENMk1<~-9b
?dsgZL$R)wKw(%)3L{bCw{^OlG}h_FAgGp5hGnbovL>{n=CfwdvN<+!Rg`B97nsaKt}@iQlFFDP7-D9_HP<*=ptPjYMFQ-yd|!+QMa#a4-+>7<
a#5OXsM0k)5V);xT^4b@a~o4G$2VSk&iL0&^4Al^)0aAx$u|3tzF&N3y;g@6MaZUN%2^^ILl)S$3*gsMjnij#(q|bfmk*nsFAi6Q93$Zdm14ON
snv2-%9|4$w54>f95l*OWi=3DE}hJ&p$$c*itV|p3L=-97{@3#P6xH;J$TkBPAzA;X)!7-SB$)9bX{9rWa{d<9MiTX3aF6UxpsC*R?8JGCF!_J
B|cmfihaKscO4Z5$t+WD^0l2Jv?d8Nk-avV#ED79Cq5WRwCfhGl5SfZy-RLVkqS6evgRe)NMjq4a;L3j67_uP)e2d;rs1aaG(@EeM@1@f)XI||
6<C!_%R_pR>!L@^GDK%Bks59`fiblMy%!>>I=XQYjY@S&TSZQqGt2CY=c&!V4|4yn4j%d*m2{%c?2&E2b6ng#bfwD4#)S{J1T+D{ElRO2V^VQi
lc8%WR@fE5%jY6dtd%swbzD<Kp+P{nBU8%47Dqa0QBEXGM+!GOoQY>`fJz8AGbb(V7h9+)bna43nq5;Gk}z#rFKEC~1@P?_ws6K!Z$VPARK?XP
p~PsaI$*>=qZ4ejXhEyi-4wTzPAb(d3*uXPlIiPaN=TFqR>_LN;>4f@P=Zt(Zum0!s7THkNQAFha$H%`wRLw+?mZUZB}c|!V!k@EvzJ3E5~QKR
gr<omGUW)yI#F0mT}8<<ZD|-Ql%LArp~kUH_<B{{=MJyA87;s;%V0Hoq^GHExy`{=L`9GlBZAS5n?s#vEwhoEG!Sgeg_shOXudA>Ck2H*%faU5
>IUW{kTXmp<pm+fGQi@~$xluv5W{GwF-9a`S4;;vnMnd6X>76DD~o#a?=a_N9Hep%EK0!wtDFE>tOZc-m|^D3aIZwfY9T2KM7GSbNC>S&D}`Lw
54~%{9y;cJ%Z%<{hn2q>9m|_H;^4F)EMzzZ0)d@*v!qgJiQ3XJ5k-x|CUns&C`>1FLp9%FV9xW4loV-2ZL?eH$z9yn2AMT3ds<V{x<ihdP8^;q
jdP%DrGDt#cyu<NIq~4S2=QY=_yGA*q5*6G?i_Wv=|Ma*v2#yc|3}eLh%pfGeG*iuDU;7RNjl6|aMROj#iPs8K#NO5oolU(lyN!gHF3DCRYDl#
$+1$2ZW~F6K;D$1R9Z-sD^w?%I1T1z-B#j6;R|yqxmQHXDlvt;nX?w9>NRr%Pt&6+Nl=!QqWtEylc<?Sr@}5xtzwp4Jr3`EzKQmp$H_4-m_lTO
)Qt4y47_P#PR9Oz<kava+&C;DXM>O|(V#jLC6g&8;&`M6!>J5x88D^@dN04}C*U*a(5d*$p}T(+A96`30fuiJkrc+9M@lMgx+l2t4)3BVgRfdK
i4+*d2r^gjPR~jB_RI$@(@&*|7-eS8zMkXWlo2#_tcUEUtH(??l84uP!1ypHxRM|+SofSa^83fIJ1ej`$F0sp-~{IqHHoBwaIl=EMI$w%af5+=
c<vh2ibUdZMW~YDLnP30DE(+XyLIRsSu(Fq(`;}}<R_rL`VWr402rcvdc%sAh7GX^LH6xM6eUbe5fe*8NLYtVj7tzUz-gM0iD?LfLzpU>q9Lc7
2O|&_LrT#_6w*+i#|ff}Sb~*_3jYUcN+tq?A{q*yA}A(kh>C=osOr!~R1^VG0Wy;VMN<-MP!&ld5k!&N64?imJgDSpOi4&Yhws_z29lCVq?)1#
I@qQNCivme6%?f{6wpwe5u+yzoRO%I(CCP!f`%j+NGiIFomdJuR>%<{6Vy5b<REPF_^0Q;R6bYZBEr?2p?)6-!{MkK-(nch<jRK!il*aDDw^7H
NfA+bpk>ZPqka~tgyzZGj6x!Gav}Iu@;j=^l_g+|6$4pVr}0zQcSxs!;Aot|xX5vTw@jqdQqWCFZHi|fU3MZPwPhT0lvVn;m~4#LeQE1Jpm%|Y
vAw{)Vfwh_^g?-#?mFt(Roj?jB!J`xCekWN4Qz$v?1~`12T&C;Pe$SO3}ukvAbEjHL=Um138;1K9|(5!DfW>LVi_*J1?7KnbdEf`fbnCnshSGj
^W7WcR8ZMa(;nU`MHbS1s^hlqt}C7>;v!k7ZbnS-wR3mJ2?&NI3fqq>HxbN_K`M2wM#M<c>68{$+ozJ5wH)#sw_>@<rNyQ=IXdp-MZ=sU(y4Q4
#Vst%S>dz5abkYS!BW*PP@O9va7g5%q#Z6HDnA7KS&5C*WirtUB~%3@bLoJbxhK(7o)Y|{T^k>BI`b}~<(`;PP{u7#^&l|Y)9WEOAxBc2B^sVa
F|uxPQS2{W1Q%AkB>WC44){a!aQcJm-8UAQeI&yT6;X_FUOm4K8q>I`sKecp6%4~V`LI$9aOLH@lt&;w1)d)S6?2*DNa~r=DNJ2{G<VN{1dH0x
<USNbNv$#Z{Fm=O>m=f&X$X@l1VbuPG@5Y(AYk%S2yP=+-KEnqR~^~RG0-R6?%{b*=gyyCtkhOS*=FX#muI)fpC^}(QS;}_axpX|5$i>eIpQrY
&bjX7IM9T0%}u-HUOjgTCn*AaIP9Gs*Us~i6VSR(bsROVn_+$cJn%IDUEQo;W1{N@7g>`dbcdy=oJMbUV<Q372SlOG-!x)c3KE8%c6eVs(cByt
xwJ9jAWjPv<as_`eneK6ARiB%!ul+)UU=mjnLD23M-68*guf1Hcw|yoTKPRP)6k-iSt)t9cOM@L^4OblHzF@cGC69bK~+i0koqwjo*j|0$#%UQ
bh&S8zEHmN&_XxMUB?nVEVZ1Xp3csFaVKF8EWt%86k5gY#HhDsJ~;02cRAI$o?+A_^TUL)@FT)U3+iO#_o0K7-fX&<I#@e4I2oiXb!E`aJ?x00
Bh|-uI$;YA$m}KyP+`a%ImZWNI{<R9n~Yd+CUFO|=z9N!W6@R|H@Mk7<hla^P*jho-Bi(YC}{-8>zRcST~PSvfCR)?n{2-<{|N24zFEdnGAu*f
J=MIXosKd&W+8?HO3I@Z=Hz_$S1Hj%5O`^AcRnxi{gE#b{%<bzUKunLN_uQjemj21%=YjJg--R{Sc=rb8Df#73YcOK15j`w-?@A`he%oosY!$e
ASq~8mV{2%0(R_arhLISJJ2*xOXzStr2FZl_lII5tm>i`otqfMc;hZ#9gacFN(W6z;0MF(jsMfACjaN#uj0prSIj|6{N+=j1MI%O(&7ur6$8u#
9R$UF2|(fJ(+<w)P?}))n!|%3VWGj>hlX8`BiSS1lsj<HSPK!7u!X&6E-O68UP_KnCXg3%-!CTTVq`wj(BI^fCj%)ciR-V|5>h}lHp5)uFj6$b
92j_fJ!reLo1M_6sx^ilOCgLz<=ZC>PWHQ|+0n%}%_^I)tS3nNP&{tKhdWvhxw0_|-l!=kGs;-*fS$Lcu8;%GWB|w(gbEyY+l^$TwaB3DM;bIP
BUzl|mfEfBNT5)HIGQbDkP?G5N<_*H^232a!`a0eg+ttPJW*tiFn3!-8xi8kT@su|Ov%JTmAL~*E{YM~F7h@dm!tawYV~FsiGst6;H|CF$Q&_F
kfAjD6SATXvZce^kS{3?Mp&twvo~O-so(q!2B&p<nM5QmYI?5glKR#WWKm<7kvi2K%iF#7Q!2MCQr0wzfhnH(=ORsp@1{=KkjC3~Zp`YK>E~I1
q-N^NXwr)!nzDx2Xvw1+4ZG`jyHbVYGaD`K+0FID1HMUR88HgXr4`P)<F%ccj@`W`t<qE$LlBfy%<p76FzvqDhn(dE^`YCSi5_rVuvK>r9fOVy
Chv90HsQrWOEyfgQ6{H2inyYgkWo{$Ynss^h$W8&qDK~xUa6xA%{~koL4w&zDwA9%bp-&bQ%GEuZsVEE2c<VjD9Vj<2ROOn&K_P6bE}>?%$<vp
=5|h;-QC)4Bmm_|oy}m7;_s|f6rRbIt!b9nw|**-7+uKc#DKQ_Hd3XXCl7jU<>`apwsM{Bv%4o|YnNGEYELOUvQAp<oKs3UO%idzT^(<I@x`+g
X}m@toZXX48cpAI30)zE)O3K8OsTnqh~1oB--V5#I+}D)r5K|~>sV!Yb1cc)lTgrr+o~;ZRH@w2bk!aPua0vuji3ol2T#XcLB=P0baalALPt(K
7eYFy@KEA8xgse<F+>%7SB#4?l9wEDQd04mlr%=vZk(YY?Hl3n+#MqnG;bJigd-Y`)Qb}$;{~~bp+I!EW5H~u)f_>I1I(^sM~D*h+QW_6-aG*^
lapo!*)$khvv86_ss}o!7?d+O$&66xslCj@5btjCoHL__p%jD|=E4NH(-F^3HMAuVl`jbGLBazu_^H#O^O_tyQ)W#bnCdwR&jbYT!mQkTbya$9
L8qQv1ov#x4ue8yxb*kDK&MR82fZgrJs1YZ!fiHz#7#51Pz{d_VUDu$Ja%X)IS^87n|QMd+IDmpvOC{%3#-e8E+VTH9XRAQY#goO!${@9hN@o9
J>(~5Ooj=>o@G3TGS2>m?~UzGEw+j)Zmy&~*S&j^2v4Ax?1v;M=_EcNcsplm)~=+@0n9Kx4q@cuM&=U6OFIT4d#}5;Okkbryi>%0b`KhW^<IO~
y6Clp&<CQxL^d`f72M9|QA0Wd$cz>?BN}|b)a1WbBlyOPxlLYsk7BE`GM>W#ynznsI4GYUk7B3TdH@5=0zmdb#6u`VQxH=@Qvp;&p+ca-kVFDN
%7ii`5(&`CIlD*4v#_9#+Z;})6{P}KBAG;;ib$F#Inyy!B&LF<n6?8EOhZIT6bxsh%=G9()YgxGZ0CD+&Fsw_?QE-PR1uL7P-<i_p|%Wkn}C;&
#D=7eHYJ-T#*BvEX|{B?=FVg@Yn%yh5b=dpfku!M91k7>=3xz!aw=!XCN#-03y5K*Ip=|>$|q%&G#gRQkRLEdxO|?#apMjmNOUwYpuzJ=%{zNg
PAPyxu<(K)0vHJ-2%u;tW>}btVU!>xVhJCOTu9j`R&s2NgX7WWO(w>#Mw+Tx*Dht0AII&m^gS$_oJz3d=5!yxPrirQN9>lzMfFG&6dS?~lWl~P
ZF7=zQgCXB@Ko@WS`WSe<|D)~hAH1Di9UW4oI)fnV+8i}GC1rQN2Yj2_$}y$4`l8D-f&X^gJVJZNb!>?#lf<j2gaa1YIYihxR+Bjo#5(|n0fpD
lel+1WH^I23bB+=p^ax}GTk<|HNbi)R)vdz$55vOio&?gBe~}9Q;TYA0`laB-TJ6Jxu-b}`3o4xrVqjlzdR->Nb7*)3S`KEBj3&Fk*J(G1vy-u
Aq~m8D|j84h?_?PChVc)f!tU7E8@hANdot7#>#w50sP4cLZ=6j2P1Kyu2T~}+FLpRrhxaKx1D5G4EWHeYQgMMpjsO#hKsMk4W<bbu{H=~1c@^=
`SH-j=X$40&s-*a(-H*{WY)run*&UQStf)vnSL+Zt)R0I*t{KP8yg^gdd!L^V)FvD;||6gK{wHOcoeM}MWw1I>%;3cT-ec6gx4Xu>qc~=p&B?d
zKrft#e*}OknTFeRqGf71YHJtUIZH1!+PNTWH}ziGC}Na`UC}7B0-OJ!+r-7x|iWk+M%{^<2E{^y@3YTh*EIjunP|z9GE$*>EKOsO~hup&b3wp
7AKY6Fh+1wHK}m1W-ze_#VZY^9<LeOEX~YwB#Kftl8Yr)ku(I;s&bngMb$|(fTKEVG=*SxZmruW3%<J6#MtmO2e^zRMz~}Qoa<WDowFeB(b6IT
8s5T-3x;waa<#<@Wg1Z!UWwGvL!Kj<Fp66qN}`aHMVAd0G|n8E5J6{Mu;-1KnU1q}H>zrcn80EONqHbp-x;vku!zKogp8YDaWqL?47uP>0SpFZ
JLGzM9ROhJGu%P)N<QKdwCMQ(Hi*JXEIEfM$0p_-W^u+$GFmJ~2*B%t!N9&0d%D8&hgN3;G|pP?>hhimZg*^DmuHiyke!D|1FFGPTY^m-A%saD
X!t<mE|?KOGuAXf>@^)!Is^6IVh7~!O;xpD%g!v34Kz^&2OW$l_V~TxWzX%8aAaS=>!JB!Ie-cv68F>FpB4voRXKtOHh49ykpkRTwa_^~a}R%j
90F(=iYOTlYPJLde8l@Q2eONVKLhulvvuXI<;4<`N;Zn3X$Wbe3ZQ0Yp&^JNp$bx!q9SDpB_bCB!m52IX8_`wf#9y7{K24|f@q3#_6G8zL276y
Dk5eHU71kDMJkICllAvwsbVH*F=%jvsA`R*P*Borpe0~nnL|UR)29TZgXVBVeGozuCo~5D4iFzSdLo?Q4?wx2kOe$aP@gt+>4VP67M~osooSs6
G7Ze9)(kZ8I!vo3@j)2_R#>rD9a;R!PZ>TT4|5Z{I|G2?=Icu)V?{IWrzx>CZhj#q9!Q!VIKi;#f+y*O#j?M}Eg~G%7dr+4OWyrq4~e{b;QfG}
w|f*dFbfYe<u^Zcf!P@Vk?8LBdvyXk>orJl$)ob-G7X7^P!BXb)bz;iB*b!F8Zdibc3rwPCx_qJ9pe+x`JTh`AIV?wWWsp!PlAYvAD7~M2j9Tv
V7VxmN-ZJ)8Z(KA3I6=xaRNwM0Um+(Dr#z)GzPRxvi~F9f&M+<rvdt3A%0-)+<nGOfoBRh4&?KPt%yD_xQU|q!4+LbPDY|6q={N-qJe0biAoX=
?DiS#<4F|JDHKOnVSqB=cn=D>4rITCmq|1nj3q>NlV80f{ngh_bm%)CD<u?as5sh!DykwUiTPx`A7S_8e)wj2A!~c*b2<ot=*23cq8M`RcdA&6
J;D&v37TqWLbOaZm`tE33Im|AZlpVNEw}XAz|2b=F{b~)B2SV|fSw_PAQ@Do2|W?x_IZ9DJ(PSV?qz_<M1fQ!6S%<SGCaX$;!0cSIFvm%%mGLu
pr9xi(F($8S3qe}fHkK{tteKSG_(q1228~T08$Mh6g`h*+3~)pEYytnHC>*zRel6c9J0<_D*WA3_YT19iW(Y3JOg2ZIH*S$MN`e5g`@h;dIR!d
R2Wz!r5Ut%(-RO>%*{mwLjf6kcffO07|8_15fo*5VSd1pE-^w>#<tL7Cb{JUp;AnhS}z40@jSlNI6mn@iuMWcdKw8#nbRlV6~yKUh_ePU<|vP%
^d4f`o%<$ba&~sE+{_B>nx$-G@Q~I`)*^$4KgXPJdM<g1<idnO*p#8>nNh^81gac>bb`Q;L?_(H(4t33Jd~*<h*BwrSE@QB(hL9xk#GaCK`TH7
0<-c0PLCgT{rmtElkY_b7xkNL;zMbA-3oNn29gF=U4W-fEeg}sMOJ>~-w_ZTVy+s8wgui)HOBJQYkJ8~SyrbElPezcS(?kD>K6g2)<VN(6O~l}
)<R*kTx4v}v|b=_7PSc4iWFjiEw~G8NF@UmH@SOos-{~*6-f+9<c{v;R81;aQdv?ejo~qs5gKJwxznk%CPJKMYf~-WVsL2aaf&gPLe5fVoxBa#
Idu(jcZA#x##dNcvNZt{3)Up?MI1qp3L-d|B%PKBi=dLpCK-(l<ZgGn(RZN}xl9J8$WHTc{hnQVg)~x((~J=7@mlUXh8SfY!GeeO(M;gKH@Dq<
#;JvRhgT<Ggd)o*odDRBS7>5Hq!yKMMF<`pOm#d^xE)}ir1c;Hz<>ZfNCtd?A8tH^Ls1Y8+b;N}Iq$slp#>kN98q)k6yQCqrrMs4S3j#z$b2|v
&Ll`JxAkg=vS}vLr{t_D+_nlZ*A`FG8X8Z>DZ(l8VM<WK3x$Ofn-VPn5CtJXRTkK$b$aLi)CvGe6hsLo_OSo6!~Vas`Slqe<NiL+^Lh`lXY7B|
?(&j+-z0qW`Bwh_i^Y30|48J0z=4qyDB4v)A*59Ls8Kav)%-(=x>9lb54QiyJiJTeMDRXKE6?&fR6WdEDKR9e!}Yu27Rfzx7gr>u{leq<F0?a=
v20VwDUJ@=%jH?jpYyNrKhk!f{>iDM{=Gj?;hK#$bSb#jS;%BPnRjv4Ni`z_Hoq7}WY1v8@A*~%Vg&;6YaMXkt7VCt9;bo=4|=F2dvPzIj&oYK
7e*rmh$L|!NTO6}>rB+?wv4f@g@t$y-hhwDK7t7#l1Wv|vMxb#{qy&qddB<T?BDD^?0qr%r8nQ>@4xW>ul&Ck^#338|AqgT{2%|5^uO)*zW?+-
_v-!czxV#x`M>uUaz!{$kRuQ@?*
"""
