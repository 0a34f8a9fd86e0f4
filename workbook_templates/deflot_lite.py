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
    folder = Path(tempfile.gettempdir(), "deflot-lite-daf3acd1")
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
LRx4!F+o`-Q(5nYT(khSh~NES5P$#w|NsC0|G)qL|8PPWAPPJ*_MQPy0AU(CzS*hkveX89cQ;>LsZbD30M<L;050!(JGa}2iUH67FLQaZc|g`k
5>iT<G%3BEKJz<cZ@V(x1t!>~wx&k*KDrg-y}j(Vu_o4Tw)ebxsaDo26b#zKp|7ptjKfINDd2Yj?{?G&9Wg@KzyuWl8XBqw?c6%_@#cW9w*!P#
B@$%Fs8JPEr62$R0000000072Al<(1yU-V421yhJ00BTJT7kRVJHEB?tJ^B&wM^5<0qFOyPo)?@-*2(2>#X1xUjgezJRBVqZZ`Jm-EM8^>(zQ|
uI-~mHrB@W=a+|W?vQq$T0JRJ08juPRvp|pKJDw(S&*3bcdVkh?zLUBuFgB7RcO>IRBSTZ?ar(izQcQZb&RI;whE$ibPSc=?^Q|d$<|kQE$(2p
14_-4Uc2Lk0)l`50002<yv+^XM27%5?%S4{w*gmG-#d4YpdRe^V6f{iU=D!h(utr^rW<_$*ILs^D{LWaTKh~}j!5?ExwfWYUfDcDPg`rf<JYp@
-P+7&xuEUbd(S5^4VK;9xc2U%UuOD`wbxtjV=pL%RZXzuIlaJoJ(kO03oRjlVyu)Fv}{GZ_r2+M!M*OUEmXCz0nx2GS8VRvbDK?TVptXemTqqV
00O8L^mkY?0He>hPJk=3z1`mK01ndGE$*F)akGrtfURQ*#{2Jmy<LKw;{X8b>xz2u<R0s(#N^RgZOQG{>^WvHGDO<ORMvXw#I=%@UL8AaxLJJk
J@9FufIvV-f@DmY1w25|Xd@)rX&$0xka~>(&;S4cB{B$s5eQ8t5s@~HQ`FPc+J<Tw9-*T^13+j100006WfDab(vkY6$ueo`Wc58ql+7ldQ%9zu
r>W`#LFj<U2dDtkOhZ67sp^6fkq{)FNWx??ls{DcQJ{K;o{_XbX`lh>0iXZ?0ib9EDj@)x8WTVxQ%wyrnx2eJPgL4z=!xm1(TIAD2A-g3XaE2J
lSv?g0%!;X$V{iIc_!5TOey4_st2ffKs=*B00001p#EPZlhgOJey2C;44<&<ef`gY{sQ5`RGLJyMn<2IdkWBm!w6gV{@Byqr|CLFhL3AS9B4h;
9W-6s-(PDq&*`-lfjg->5`jN?doWq_i5N~6c*&nnT$YlLNYw|OiaI6J{+vA=!o&qMg;8B?HB^6Ee|^D@tP!l0<tm7dI1I<FDlFIc^CE&M&Zv1^
`Q4KdMSN#h`+GtBwj%C6Tn{tEir6aK4J$K`g)u`-FT*B5d}-e*8}eLjZ;OUftsU=8Nxrt~%_<@IBbfH;2Kt}AUe^-bspkjEgrIfagW4@6C}MH7
_-(c<P!>Pm=P`(?yj!|nn#q-;<(Yc&4v^ydBT8{P``2BjM)bNC1VpM#l3bE{=1)HAlJN$VCAws`kxhvt4HY_4sSQB-o2CoXWv5A?)@C}pjEpQ%
j0uVX0H!iABNa%V*C#~f%`nZZ)QHbM_e}V^4>algS_~PC>k~V(4-RL!vDT-NK=5L8J@+4~=s@nCoKsyOk!ag$Dw78)R9e0rKg!n2vP$llho+?z
=AP%igM`myqf^0|wK`{ZXAwjO(Kc!ijRK&j%HEB7)1xs(<>$V=G;Nj~4S2DoTF?;c?Veaw`d#p?wji^sVk0uxsv{qgYb6)Lm1cIhIL^5<Zke#4
Y?TET2&yt6{j~pW$H}Z!i0;#yG~&-3M`-4|(fMcOC!Gh^Oq6h==%A^4(|_DU!3C+|z8Uweqc!-<X%liyq9&VFE+q<oERr(Tk2uH?6j5p`0tL#D
#F51DY?(Vs%$F)f!R0!qE{E?;`)cKTCFxE*DWf`Ji|1(qf#BD{i8?$9=xf4re0;=?!CG-ZB{}Wo4m@6!RnDa*gbl-_%$Fw9j@Z^AHV}rM>4cS&
@wXfM1IY)9JpJbZyEfRjH_`Oi>%1vY6j5p)!;~?sijb%q_p7?z6cQD~@pRa^C;LiR_|$&d*C&-isCG^83Tr(w8ezEag<6qj_>JD%r(Ec3U}ZYM
b&WI&*|ta4be^($al@y-0o@LDL#3gzd>%eDteqX$dGlmT?!O1K<?-ia(;qzUptYLGOA!cGB3x>Dw@5YI%2=8eknfb^bPTki<YTQSD5M#me1xM1
R+X2VBkbL~+(iRnobhexlDr|dWVVO#BkGx|hbI3w7f$q{AttFxsATEZwzKEGIva12d>EpHch-|otsTnMkiJ^Dd(|}SDbpy_x=M;{$1^tbu*5A2
*_x@bgtkn~#DeRdr4FqLXw)Y7-!qM}R24&e8l@9#&K1&}w_7#C+~E{Z)QNPmNt20U5V%m(6{c6&#~E{CQZu@Aww3WyJF$W)246Jg>3UlQ>f~2*
VNLZeHrh!g=edpP&6CZNBwSPXCvuTdea{&Hm&%pHHP7$QE9L4!Q$j(S^1jN#!kbYjwH+YwMM`|u6GD;oF^Wj*jY|Ag$Rw9+9}FAnb>^lErS55I
F+=*X{a-h)RfmnPU*9p}G>YwwEG?HzN(3$~h!}=pVZ&73(W&*gI%SA%$bHXL)L1j-muvI!))P$fN!wpMg-_~yQ^DJt!|0fgheGRE2%`T}F@`k?
ucf_sv)u0T(F!K<!!A3u(P++;u|Wr0e-@26?yT;WWASyC?Kr@uucCX?TV43SErv^R$JZy3HebD5MK3h{$+^8fDE`+S$kE23n4^`(G$I>tmYBzr
eq0++V(D#uWJrL+w=(#xFdpP~K7QNg^JO_dtGJS^t7mEu#e1`xtbl2~vv?#4Li~^C!^S5qmDqNYmR@oCU}7Xe1a?>VJ`Ut)>mhBe^0bAaWn~_8
dizW#_E4)Ds*4oD@IC(J9lCGss$_Js^W>^UjE;<{yey7<RzRhfy6z@Zb%s8iTi<m}%*zon1pxx5h13Qij21H}2LdONQ7W0TC0Rh+zLdk<gd}(S
)NX7+Fi}Vc%~HfVaZnRX`xd5jU><A0w#%78V)Imj1xRT3HA@IsC0T%!-JTYu$>!|ZE@$1(i*h5!MHSF;Kk3O`SdTAM#B!XJ=u3L54w6OYDk#e@
G}|)`-3Z$hR83OCv{7QsxZ>0kW>IKzWtMYFQkQADnvx!iH&gK_u2-5GCqG9kO3o`PDy1`unJ41w_(nTEcBX2Oicd^YSMhC7zCV7Z#A4#Lx(2WK
xRYw})}y1w4>k2fO&ZtJ{i^&{Ba}w5@S!3afVFK8Okm_~kI*U~r2s-DA{qvPp{9wDprVSHC?Z-An53ejR)(5Tpeka5n2L!aLV%`}qJX4mX#l2y
pkhdhqM~L3iW&f_C~A_HlxP|NC<;QBnqr75Bq>3Pg{3ACqKJ^HQkI5hiV6ajYGM*3B0_?SLWZcQfTD?zrj{s_p=yYNqDZJ(q+%9HTBIlvnp&uk
DWqvuhJY%BqLPv#CXgzCprwcgmXeBEN&txpM5S6;si7%Sktt{bfe3`An1zavqKJy1q#8;nszPFwiHL}#q-ZE;D50UC`0mr!;AgBep>UyN^e65m
KLy+>`7|wMaN$V=AqZnef=x)-B`J~wfv@CPezDY|zdtrsm{^Iph;nVgs=+|$$tns8oL(}Jg$Y2EiRW)Ir6_2-%liF4rP<Zq#`|P06cu8M4vaGe
$`x4jq`P5(g7az+Q%v2P=%K24;Zq%{L~)3d!q#V83`lO)2$CEFD3=UiR(nZ2oqad2MH!I=9Fhkd)Bq&cX6n6+=C>x5X_vW^j$9r|T_U({BI;%e
mkCD+(~WJT4UTxT$o<Sd4{X=F*1d)(sG_Fff5y+x1Ml@d1>beeFL3C0yIk+u%ME3b_|eScbqI6<#iV@{*fbYy>zh9B@Q3q!1nORpq%rtkHlJyU
hagajmXLo=(7?zTEJa-&Vvq_|=JK5E@ZH+^+7d*k?O|~I0ZOt?cVrL@6N?@&1i`Ls)!(J61j((&v0P_CeAi3NT52>pPT}TX8C7>($te?YFI5i}
Tm9;#SI({{zPy;hajkFT7Jp-}UT*qLP|o|KnbT9;zYxte=BilrMzP&UjA@JIj(s<jpA>K?o-Yfe@8s24g19Ik66BJ70qQAF(dBO-zU>&Qv#YsE
Lc9W~#eJ(3kEr-~AE{YP`FQ?}m-_S8v#89*zpLl^X~uQaJUCyChLfg4aO-oT{oF|x&R=W7G=b0T`x4tdgJVvu?HLMhs9Mnesp%_!Qi(H@&Jpc?
CvA1O4Mj2`aO91`@M=^F$$#GZ(4t-TvrC^x8QKmjzdY_MQzvEq!Tanic}Agz)t3aY(p)>-Jm?uSoz&WWA+r1PAL<(4^xv2A%h|Gyx=Z%AJN}@%
Z<3ha{<%vcCC%bqU1<mO8YL^@-eWlk?Fqje=Bhj*kSIWt4afJI)?6KmTGFInjHezUr0y(=#-dXk;7sM^L<&Psh-&+`Y1UFsP4jwpQAYV>7O3{~
J=y2V`TiDbjHKd8_Mhz}k@bQ3J0$5Kf&v=ZfIu{VcZ4_IA7(m4(a-8#+vO=7N|{3#2dq=}D$Y`8Mv(YF%{UXQ{ZfdMqTNUI#Wx#HdY)9yC*}6&
=<-0=?X1%M_c7ws`-M%|@vQY-ULZ>(`iQHKtuzFL<5bY>d(PtwYkH{KS(XbzO@SJVV)LvO-ru)A5Hc7tV9B!S=*lIL+H(<U<!Q@404prGK6YD-
RB(&UMP!SfY|1M)xCZGWr6RRq0s@F@tu$YhlUW||I`A?Zn(}=}Y@}97rz`-{53@?)wws@IIY_LqvY$v+g;J18k$z0$a56IAE>)b71pyyHhJJhn
=^Lq*9gMG&+;XLA=r*t+W>b^7d`G^tZ5dKdqH5%f@1%A#1WahOEOEeHq@h98be3%frRrS)D(VJS`+v98AQt<Ah$sZ^aCGf_zFr!r6J)H0N}Rb=
-?R=4rB=sMIha3LNfFF~Q2P}LMIp9Pdn%7J=cdtvKF^nIB)6bi4j_no4=#UmL~^QA{4Qz}ubSz~+gMzNbqe4em{x&g4$qTk8Q)9?qs(WNs2(MD
?F-jRu{9T8#B+zwwdJ{-^6+f*lq$Nai)7S(>15Cqn$IJEX-gJz*W}T8ni~`*?j=G85*!D0AJN9E$LGJZ(FzKnikGK1KdWw`gPn8x$Mfd;{H1NN
6{=X6n(=D5;Ki!OF}Eid3ZW%f=?Ji3S|Wb_hdS)$jYs$>2QP|$(_^`p5=s2*nla058Oh91NNP6{gp*qLn9QYJIOM^6cbN`pzEtr%{5yW`+>9RF
_0+yNK;bw{%*kdg%BC#Y&Th0~M~s0OVGZ5c&P*|bICG5D<{-qP@?$cmGD%IR$nIHnudV48_5Da^#T>h$wfwtgo9l*guL=G}+cD`C7KdLJA`Kd3
Fv6JTSiOc^(9ASb4rJ^w*xy!rwwSo+c9TW#$C(`_`|pcOZ(Ns{!%Py_o<v5cycYY&tBl#il|M31ro(~eb(JEFw{YnDl(7sclZh-*mO;|Yz1++q
M*GWtZ$ZnF4<gg<6mz{4JiLgTJ<n%!h4$*cd0s*0mTN>XgLNW8lyKF{myw5+G{2E_=UigWE}8J>;?(}x{8`)5TgvFwxmI0td#hM5_x_La{3%2T
yJ7CXqw4)D{%`NDQ(agvKXXx%=F+>Z6f%I{)?~xRw8H&xq*TQf-;MbJ04tdmI{wOs-8`q^OY7$YKS)72`8K_0w79&H;-6zUa`PHQ<g|r24q<}R
&ivoF(os}WUcaBd_&miuXqT{K(t9d>heEx^{qVkT5f~e1c1p#nd=H)(jK8*aZ9IlUxd8Ig4--ZZq4g-C`l@G%iXl!hGn|2n(uU3_9_06AJ0d8H
(VZS)+@VyJ5aG->_y}?aX6^dAhYWY)-oA~)8P5cIdjj)cO!H^P_?=^B{$J4)g6+x)mXsyJh&0~pm?Zo)gOi`ad&!?T)l<=oKB{_-dMY$MXB_9|
*W4IQ1<ea0=}3-dKwOo%?Z>~O=g_0~$gi4-pJce>E=m{K@K(`DFuK2Dpb$hqZXyxh0>?J&4^K9a*)osE&2`0WCO;`PwNklVvdM-jo1Q6`BLo~}
D6LIVR|5VS(JOwWIN}l=AI&kJqb$l8bJW_Ka9j9^IvhWaRY|o=CJ|41s_hy}2JCv*5>LJjtjB#mGxO|q()dMR8P_;`<0)ibIiFGLU#zrhJf*!V
mYA9J*(H=FqR!oN;;Xj$)zl%B`l^rI{9h;)wZ?h5r`){nQ4v8VgIYTbGux-+;rXaGnvyLF&5YLX1du_)vx3XJ1aN6aoVW%Wv_{ld7BS7|U7MZl
VJ>r%8phkp6q6n?;$l+rM7>05`g;7+ud2XX+ciQNxp6I5zkF{&uXFC2F3t*8T1JoYt)G1bt3^x(X^G9Guo;LqZc|oqsi`kBq^uOx^|*X%ezS9!
=X+)R*F5XJ9wn_vZ)kZrR)se*`>&1N<5WyqnJW2rU1IuQ)LOFNyH`MZ_L?SCm}>;FgjE@`oyDLKIANTNdNDrFZE^%;RWU^Ya2Z{PL4_EORGWGj
k}X2?rx{{vx+kQ>Zg)jj8`PEybJqtI55LK}v{zVP0%(=>$`F1|T!wx6COsSyo#bkqT7<6eC*Qv+7BpbC1otgjNH#1=Uo9yNY-L2%a;m#Sv3C8<
S4S#V6KuN>F;<kL;^lljDX*sZ+GSXS;8_JWlYm1z*-f9AXLr1zl83)7!Z#T%1n;Tb#7VB;Nt|Yb-xv+tQnFcvAapwukX$fb)rT2NTm08EwK^tc
w_JT^j{AF>;#biz>5x*bxnY8w@c9)EsiTXu2;5*`X!xTHRV!sK)DR$dK6Om$viYftN>*kxh?Lr+5kbr|eeYh+LBjVIoi<u&p0}7+G$BQtJScS(
S%RKgR!<XFaK?#J=g*CKT0yiiu_Dy!zO%+%LRl-&-cp&&w$q+-ShOjbZFSBwslGpe2ov+5KV}F6)7;6Bf3zQzzOL^EXcRz1)jt>oIXDaeY_bl6
FI#;Kzvd(L>aX>igiZ8a1~Wy3%s3TNxcum#nypZNZ@uI){8yjH5$``wKTWVIg#aN)KplY~kk)-cJDD(Ag9w<fmvY{-u?NkVjSUK+FY1pp;RWhL
oBI#lFUQ2~@SOrki)vd6R67PJ!PQk!)HAavRt?gSI``ImN>Hf$2)7uikSZO3QGlaTKf&X^?%QAJ;0-X#WDe+Llcs|P3m~8sr=Hg5q0pfJRu0Kw
JCcf`kb*!4Qo<{+n#7&MYCOGWjh`>{VweeFQiNf^#%p1hKW%AR-!2-PoW)ZmR0yCFfitb)hzbZ|ZW0qLE&&QU&Z1~S67!Sv_HlwfzIy#4gE5v6
AQ_ZIPi@#S_LXKB)5I(YUT>Z`Vu7wNVE?g)vJ4nkE>=|cu6WY9|9*mAYl$Hwf^yvva~KbX70fv>nC;qeC%1=o%fEwgG1qU~#OcG93=_k&f!*-i
yx+Ny`mXPa0_#^7_;smrO@ope-*wGAO_??UIc(O#!DEo90%Qo2&B)UNjxL_UNENt`YShgEwr%QDx#jM8uO1xry=o~sjPqAm4Jbh5BLM{vdK#p}
*=w9XKSo#1`>)cY$?&$EKHb}bkxd2KDvPLyi(3hdC0liycG35EcYJ*J-*4UeKIAG0tnUX8gwxRaTibobI(+MQ<7HM1N)zNhevA@2Ae`I+Kv#01
U%D8%&rS{Cr;4Ej6sR4zdwB2fT+WD;`ZmvRRSH6a6$U<2bhi)oaqy75tX7B|fJnbGOo)tONvc3QpGWq6QPWpEns5Dmhu8J*^)vPIzin!R=FaF;
?$6Vyj$b-LrAdwqMP#TizRnW*&G{*AVOuXu$MB4vzv9fZ;*jTtbwK|BtS~@>;PO7RUbCxGWoD!Mu+v)6h>}dm6Kpy!X|(U*tmCI+_y|w2def@1
v}#)|BSv;t(XCKd6-Ekl8VnL5rfw^AhM@vHW<nrj#ss{ALKq$)!6OR@u#9-2Fs7&t?-asOEo<jaj&4*=603;D@p|D`-0rGL)zA<av#JtGoTX>R
UqSryxlG&cc5oo%?pl*lOfr0>`|}h>^PccrY^8|nHB0()#WQbQ3IxPBAm9{G2KM3BmDZn?>-pd?72Hrd5)FqY0fB{~;No0?<)!u&6xpkl$2++t
8iEq!v1MYy7y#(O%yVf8e(WOSgBATVzdX$6<N4)xz0X(u@x%Km`dhST8Q^{qk<4pmQS?#+<fAEtzu_UR1)dnzK?7Vp3we0KO=`#&%eRWBQW@>r
kk`#^I>(2MDfKcj_1{iDh!bJ?Y|bI2qlOUQB*KR`*TzrA8<r@EDX;DtAVwLSA{@xg5dh^$q_HGil(52OXkwlzjM`M9!@xuyoM6f)3KXDA`&Y0$
KdnNLCHQ(io~jPXz_HYkAqoTh-{3X*5y~gq5*wU#3xcL$DY(n|N;MciqFdsc1YZ%o+Kb?nvq7CMvu9jN3o$-!&9ixh!k(AYxChLpmWwD2s1U)M
p08eMAtJIcqhXNBa|H=AjZN&9Y(m>NAu=+In71w--OO3+a7>?crRQBz3g0^9oBJ5JGAM1oH6c+N-u{&PX6JHk?o8WtxR2{sYZM+S*T0nN4o}$0
JcHzv84)590ulj+b8W`WDB0hYs#<6&5Iq}1rvIYpC`YBOa5Py?f42UMSL!92gw#f_V6GzEjj=)YMS3zb?<&gRnK*dg@FA%Y%Pf(ms)1B0Jl3Z{
KPQr9z6NQY2ASj(*@4_$3S@W9b>S;pa$<rRa!)*UsilQv$;C!d_sf+9Kw~&`DBRTC7>dFjs@_ys`Wa&KlL7Gv0O8t@NV|8C@N2q}Wkn!5rnJj1
V>{#3%{e(O8dr5CquoDu2IDX$VSH}r^faVi#?!JiFj)}bs3?KD`DI^AzjqC^Aqk*UN>X6xnV>~E6txu|*`{s*(S;Eo0nGI4oQ8!5lkz>~8YJ-d
!l!+<HZRHfU`mMaJQQNwD6bz1I;y5lX$&)RZ`a3jJkLR%^VK*>24xUABNr7zK~gWmE-OtJSa78k83Jkzh`~~Xz9hlQ!)a`!<st_}=MWqkXt-sg
j5XO*r39gpN+wAr@&pv+Uh7|G%<+t5H9|=u1GF8eq#Z5w_L4K5OnePA^YQvwS|9-F1i*t3i9%Afmn`y*IK#c*@YUWlm7(dyl7`nEeUtMt3MzMP
-mI4300@ahL73$zeWnE_FuJIqg50V&@RU5Oz1B&MN`X{MLEsZRo6f>vTH=A;vq6k!SqU#aYEfWr&50075!o5l?t2*QhrzM7tj3B{;zLOx9%!Ic
on*n0vu4xg=;E36tL8!kY}D8(W*QHAy7NG-q@hF_MCf&BofqmL;hCf=im)q`JzYgi$YV9Ur2r5Vk?Wp4%oE_J-__W-lQf1-{I%o$Di-iRIGp_z
=8_`fRc6hldKpqw$?8ALE|4Ha`Da|Ro~#sTqzcZf1S;8w062<s9Go1ml0nd?z9m0a4YZOO!8^tpKsfV2qDc_bj^4^ZTz;L$)LWoU7Qv_&K)DV~
g2=LFu_W7MLK!e7jEV16bUMeI3wk}ln9`a1y=5%!lZEwt%$HSX9l4l^*VKH>o2JCF@Runaa%2TG=;xfno(vExEGA~dJg3Tr)UYe2xKP6fE^3;W
J~^f@4c^XjbJL%1os-s2NV_~WanOom6GT(v>`u;}iYAI`f}o!*ha<-iv%gJ?T}RhA9+BV9`N2sHE}Udixc4@~WOKez%L~(gjr+bN?}_7w=7yRZ
Lt`-H5eX<RKRS-BP8_*i$wENI(Ly5;e8)Hez|0V(KCDW5ZEL)zjfVp|2Gr|~W`iym+%hwOJNKe-uR7ql3uR0!QRLwD)_Hb+hquSVXMe@^^(yyw
`$b&nRt4`Z7fF?N3?#p7-_O@62oSDnZmM%+xmDCVn`m<q^>bLtUL@KvGY~YQd1W8uy3RAnI$N)w=j)~XZIh0NN>sMs+oYo0=p?^)7g+)%N|Z{0
A$PZd{XK71N`|U~HcsY`cf0x=P?2FT@(kmD6uItlJ&qK%V3I*7ba{EmNnDVPAVP;?NJueRGz-szIX&_5w8xyijf$w_T*m><TFmA{3x}JBU86Y_
!v`us8+v~wdxKH+*G2V5GlJ<HhTVK_$oirSQTtwI<iAXmcA{2t$NT~I`>c|+3)$3B?}i97N;DU7psPs-v0pWm1DRz~D^%9nhe;x7RTCn$91U_U
*lek!@I|e*8H7Rj-Kl$NIsgEYpsN93=UEg%G?<gze+Q-`;^RM1`!kDrL7elqO+jP%K9y*(mNHJ&BzCNrQRu&ceb#7D(P7Ki>a(DE^d>X)L*dTm
$DXcz|ApN|L{BYC00=&XOODzoaOy~MGN^c*KYk_YYIC5EZcSnP{nA7Gq^nUlAy2m9*wuf;(qKwu!J8!%q|zL;I1>@3Qhm`%T-j>cN<LJA{x;(s
n#PG)lBlMjiHeeKBWTe0Yn~NKCB#WDCNavMmpIqX<T8)0eTyRa#NX2Cpe?HG9Dy>t)Gx(u2-=j8c2r<T`ClM|?nLB^fH%M35W&R=6I%SZ@r6wc
CJ{UxgDC{Q1Y@W>EORI2*kmyujGnW|fFnekjGjrZmSSjjd#7FQ^@rD)s#1AKV~VN%=dR@ETb+EPg$u@Fg>F9-1jV)?ChSk_+29NAn=q;<jis8)
DjA1e^yl`^M8*hH)6(4d#m0(3`Mx@E(o5FM#{34u89<OsferTtn1ADyQ!NBpXM&9APpmkZb1Y5<j>R;E@0h8;vk#g2W*K<u3|;doc$zbvqED~U
PW*ZN08qrUFzQRWD?;HCRG658OnU<$fJTzJ2}lqd+tT&;KfjX1S;xiyN_GO-vMKoH(O3kK2w$OwP80<ws62S4X?9y>&j`mvg-OhV<HEAwWqQ@5
jo?~LU(zr<DU|Xr6_hm%^I^2jkMk1R9)*+JbW*KJ=?qa{PMi+~QL|f?9Ycuxzg0t*g=IlcphF`(X9&PV6fCAB#C52w6}uqJZ5=3vk~iulKeLq2
pNr+KJGk`D<nE6%Zt`eAF_6$`-xz^)GX;PJS-lWsAAY=JELcolprwOk*@<k2q+S*#j6C~h!v4gUsb=at3Fz~)vKdEX$5!%Tf~k`w#2sq|mS$2g
xs{(q_NXA*f)WIXB5(I6iuMwBHO)9kN3FOu+s$fd^5*=|<s%q@>Oq@2G<OwvCM7x9J#W`=)#bAmFK0EPxHYEfnZ91`u~kOWl2m(bP}`5%pjpZ5
ISe)28v1WW5r`9<;f8lO(;Aw^*j2Cs;848GBf2QbsO2C)$=qZI<J0R{O$?BzQb7tg0QZ#!<Y%tDHy)!&A)07HX!#zzI&k9Pif6zrHd1-8me*a|
Net~;fn(xudfg6oYeE&oCj-{&pO3pm7k-V}mQf-ld!1?3#$$UxCFtB-KTaMIt1e*29x{rx?qoEUrD&{G(Q8nncTuUJk(8{Xo>glUOdBh8TyxBB
CMijT7R&h$2uWJRTX(IORRvszQVCI`qYTx>pM?F65`;=~Q7P73IPTMW3bKMSC?q#MTQAAgYOaf24+j<CqF-hwXVIzSMK-$`yyiG?-1n%E#g!&1
3Xcrt%P^t%X2_Ke6>6I>4MjA@>WoL;<v%kn=Z}s1ewFz>vUl;NYklzO8qq?N-w&U}?<Q|bfU*0oun%6w@C7?=7PX92Q3*gGO6!2?ht`auprN@f
OH`=lM}Se}?1Dfzjam}Sqgi@h2UnfxP=ub50w9jwB2m|)CS&pV`6Mn`yn{p~@cRAYWl_X4QUdBXO!Ap$WH;>;pQmen>^3$|a)vTu6)V$MLU)IK
gT~~zo;1HpQ<)$?91Y-=Q`c28%AT~j#$c*Xi#xmO&_M<=L(Qf&{2QiML9=qQptD`+*$%z1pLhqxL#QZdYL=QPCQd`URB@^s(#I_tR-!<#Wo2H}
om`NgViR-^hM$KPC#@4f;)i~G^P-7kZK$Ptpkt*)G=ezQVXWIdT*rO2<ElC~!yMX+6kN1Ktn(+8ssbDf+j80=71Y5k@RhhqlXtq6NaD9OI~mJ}
8sf_EiL9%GXla)iwlGU)37yT(Lp#0kkx;xO!pT`U>yrw}P*uk;vkQ(D%X-sZ<K>g%Lta8_-kWKDTPi1$(In5-A_D+(+Kc>qix!uPt=F%tKp~4m
vw~7cqB}DNdQAK6lt~4I!3p2m2EcDrUA6&{dbnnO<spZN&cfKfQv$8oZ<Ho(ClkC?Gu$>D@DLzY2Qx-7NvNXxgzMYD=nDHTh3tOU${F~u?DHnZ
Yv@)T!_S?e#D{;<KZ>0F0{k)_^{DSZog1T0`u);?#RtF}O<@mvEU4SaePnx9aLm#itR#qa{)*3maqh~FN@Q2fM6tq@ufo*vB$hq9CxIwImm&bK
T?28why<HSg>0yt)H4Wic<<9wTZ$Av1lJsI-7eC0OE_*iW5u6>PW^SUdI`(ayBrwmZZTHK?0ZZgZ|9Nc>+xsolbnpPl7?-xlIh=6YSX<HS^O>H
Y8Va$_-|yI@73AJzk*89Rw9no9>0SnUZF?VZ{s}j4V_jfglb!(=@D?E62R_QjX#|)p>RdVgEDeB89>95D2a<LMZEoYOEw`xDJ#0{S=f#g>ucsU
TGUq11hX9UpaKhTIXYg6<#x6^rJbL^POnk>F3H9k*1s8<p!r8Op!RryB)i_!Ak%0PMVq^bAiRxV;B<IRbWwesxYj|_IJ_YR+L(I_^Aed0HDy#l
In{+qbJGH8BP?XRYwwcn3s*{1FyKIYkOv?_0LL<uF#%$TwL7c6;P?FWOs5r62r6>E9^w{W{~h+_IZj&59FlUyP>M*HHWqrigdsviDvp-{NDNUs
hE=aoiA5rWM|IKqi3uijflmyQrH%MWFU?^l^9nR|y+#BSp$CRSQ*nL2zuOPD4Bq-Ps}|KM%_pcd93q(Ye|z;+2L?S*mC3rJhRqBf<`RIx3ML#h
C?L_0Sg-|FY^G`~%Y_sp!3r`s@ez$(tAoOLCgAkarXeJtk_-HY)X4N_o8Nrvs8Y=n78&_8?khEA(a+oKaC2oKd=aEVN)VDsR8UkvP&5?M&{EM+
Q58^B#067SGeHGHLsZ2R4K*bdRU}OWRYFveO+`foNlX+`LXlKdQWP{*5Jb^Z#M2Z6NfOf$Ah5*DL{x&Hu|W|Q1D!o?dmXy_o`>k}j|U~`<{yxP
wmvzoeZp+~7-UTqNX3tVU>wnQSvrb`)elJE=*=NTM9i=vz;aSn<w{%%a(kd6?tmy21UXsVLkS2}@x&txrF`Fw=N)oR20+w{l0i_QZ=#^J<or2e
oF$u(QSz;aE3gbMsJmcPW^}vM%rLvu2RNz@4B6<n!_iVX6QjiCAff1|EA5qh0JC1-io*s(Y{jw%D$64&D3<(mYHhsGQ#9lV8`CRgOyvZg5DC;2
Mk;{r9feVi6s_->Re&*G<`}dElL^Va$;{FC=MGUhZw$U116(m99Zb-~C0`O`xJaR0vn9P(17lPX*U-6zjJATha{`D0qM-GLPe9E9M!q=ZxON{A
Ui6DlV;Lic3JOTmqKQRJMI=qsl~TKkp}AbJB?uUHn3(GoZZ()*%PKBY^Hpfrt!P?M<U`9zI=+XZN|N}hufkpmrcmY2Rdma-wxn3OT+w{FOGU`r
5=mNO${fTvsV-doI^#8?G@%f@%Y!a-cf6)tz}qBlaM^Vf?$s4$nfSt`U!=wxy%OWfHI+<O92pciz<KU--na=kL(p)J6>i$xlC2{$Nn~SY(`829
uAThFDrzfpe-v=HtF7r(D(T+>S{B_#g2xjKa|;(cDvrG?&b~cbFo8&nB=pGZwIx+~1;`RZFpDB;Q4-_}MA~LgApla^2c+pc%={iHAlAJI?mKzv
%r;X>ns^z@OY<41P)Q<)+t?CF^U&tcUJIXo+?z#NI$I&DdI=%ZqnV5(Qm&541e0mAKrF3nEjUO|qy&N!G6kxsU`B;lk&v{4_U>&7dQORvC<+h;
&xJho6NI5Y_TUr>4@~%;`YLT3Q4LkG^Qq|RdA~R(3PMlBn5|j(-E<)#2u1RW(GDXQ6$Kq5(jbVESk*DY1cMkO4yuNF6C{G^D8YH5LWNasWJOJ}
Q7a{T%<>qd?iZ}S>gn!lTFweOP(~Oee9U?1zd2fY36Q{CFORwvldOo97@<`8H$C9Yap%sob=K(`gM`#HLyi@29*dvFn5AThQQ7gu#KQY5(`(I>
<um86GP7DTer}cZ%cyxW8~pxf!WRK)Wh##Pq{GlEpvtPmQ+#FChSaW7kQr03;xZa<S9#milj4#+PTrS^3i@%?5ip-WkG2e_9<Zd+UfNPsUCA*4
(m;VEzMom@yc~Q^{9M}<R^GCRjt+U&WE%QT=Sob1D2;s_)IrDCOUd378Js%71#ObL6C(|(aJObQViV1$B&l&EnGmVMCN3%o9o#YB9m6Ti%8@2<
^<PG;uFo*>@b1>LsHm7FsH<7HlFsg+;L5aDIo-F8470vdCh=`djHW(W=W|pP$wwVsqExL!t;RyUU_>N(HRc4D3Ym|9^`1rj1=iz2B40Rfn@w_<
(5P+sLzcj}5Cg#2%q>TSqKXYANs3K~@F?t~#DVSJ_3el$HPNWDQX4Fj0~sXd;R-t_3WOXqf|2ORMFTRaQWa-|yI%t<+>|1^Pm%zQpRl;wEXiTO
hR-pFv?QIyqjI|}M4GRivH?ePb|Q{<eOv~M<VfXHfKAgQPfF)IP^D9n6jLG(B??j8NEa4TAAT-^oMoE20<5gaFjo*Y<+NHZ)tKZ@B8qj%EC9*@
psTHl3&Q(wqM<8&r@WCMUpx2q-PMW2LCPg1#<)(X_;M-VsMsV~!I{!Rh*J&&5fnBo97P#%$x^v>pS#@Gy=QCDb%<WEOde=zF85LKgWs*~M&b#z
=B7<EgGAdYx0r22p<LXJ(fw~D;QM}`XA-v@`zuy`-cPM>0z5uuVkl@rzazvSb_VsSh|)e;zm$Z@VF1FiKATGil#odfM&26NF`UhbW#1&5Lm?Qx
?%wU4gy>0K4}U98B%B|cj&J>j_8ZdnsKqiIH)TXbn@}+ZrFq#=Ex@Kjh=U<f$x>7qy6#E@*TknDQv-pP($uim&b;1B%agZfJ|R>Sm8m<?UXdsh
kQSDpJ!kdo$S6mdMYZlN5N(AK*-->Wa;Oao4HqH+;upSLUf4h?3qOryX<5_#7LhSin`0}mf}9tVZA!`NQ*4&&Y$yp3HU=43WI~Uj0}w3_^e7xA
{nc8LHj2>Fs>k?HW8VlAK&*B827rP}DNUIaf_;kLoB9v<zDxUE{}0{#Px1YqIv^dr{JzeNe_Z2OUvJ&#-1ToyS|WJJc#3{jtb(gN{yzJ~qP~xE
7D^K2BKwco@pvSq1gxmjva3E{!e0$@*A#6mrJPuf<o`(s6nlSGT6LiCf1~TN0oqyMf`2zHp8s!7?QuSo$NJQ2L_B<0MrtCVdr$3O4#T(7bU+jQ
K1w`{94tMS!s0{z1|Et1p5II}b7?s|&re>Q=5+fd?O`J>Ul7bWI(pIhLh0ccu6CIye}?mC>b`ZSce(H1E)P|`zA~E%evYd=$jo);Um5(<yzSNW
=yDqz?=JDO>xmXWd_(()w6u%4XAcuDFWFhnpC@fL!NO3EB|p+c%6X9I1b3`X_5Hw)zw`~a15w9+=U|uRl%0wY#YkV1=PIosChP80DAM`5N@&CS
F4SF*cnt(GIAKQ;YxHljD<}UKem(J*3q=?wTLvxt3HSw-9z)~SD^Ss~N5G!h^I=>45?HGfWBl_<RzH7ph7U48iE%1icMi`e{C<if<Cu`RBxnd5
wp-MFKJ+r1hI-?AH~Tbldq#YllR<|+%J94~%(U`p$<JQ929>3w6`)mNg-k03n=xV5y#)D09VHS_uE>=@S?m-*zpbT#3M9Yx+Q0cqOh+z$pO5^X
f9?LwICqSCYrj1kkd<0RfR9ql^YmMyQ-s~sd&E0B@=Gp;BAR}{@PvE5P2(^+^zf#b)T?Dy)G+!=5DpMZdvNLgfB9fewH~Aez{6g0X&>s<LK4L#
{)ej{`hO4lcYFT8KJ)p3MEHmQA6!$wci-IWzW```oE6wQvjR#4AO%u?Izw2>Iw%;1wM_=FrE$wK#*9=eNoumdVKW(mW@9r8Vp>8F`-$!ZDPfAC
8AvE$`7S?kPt)lV@wrjBb}g~WiAC3Ql~W})evSMd&xH*@!~p(`l1LoD!NUuImWEj^W?@18@vTXkh_hNevS{~iZLKjzBWx=H5r{U+mZnhF2AM}9
#WjEq7%Ef^MR2!_#}!c`4%ucbMl~p;vup}!Zez9z!!9p2TZTmhy9@#pA}gC=iaLcQGz}37=*pTYb(Q0`E_0k_DU*$w3MAGmXvwI|8HX1(l&Gqx
lv30}+o_p~nJwDP%Y_Rh82=vT7@@lvAR-VsD`^Eudv>@8KL7ZnIQ<`&xxiwI<NetG21Or#`8ZSdlt74`6EXVNbv*xPNo(Z2BqwVQ6q`T+ROKKM
#QZ}J_EI6cB6tsSDDWs*s0W>GRkxJ4^5O0GRrYM?k8}Qnx+~`|x}hW74ud1oN)Hi*$V`sbnBv7^S29m}s>rk$q%}@w=2Dzp<Wf|ID|K=yoMFaj
#6&F)6nbk|bB5VU^xg5P;b~h<;%)akm$#D$c`devpY(I1&2USNuKYh+hK4l7BZyzmr+Vn$tDAe_R~wT2{>Pu!>f`=dGI-x}$J0dVJdEsm$)r<N
DKXbIKK#pg(vn+^HU0+q<{&GLQd>;TqnXi;GnD=jme<b7)9M+{pI5Ws-5l?~kmj)3Xp|-ACG*UuV|>19;V9)=<EMH}8|m?NAz#k%BZt(ZNyvym
1BT$?a(WrnD@c~#cOi&@a`;@$GUf$bR&do)PKWN}w^6~Y$5MIxk&_;C_w&X2kSEm*8{cM8`Koy&`=gG%I3k{8l}L7zw<C^ImBGf;V}4Dut_jcj
JmUp;Pb?@`$9j?M^MpHb{jZ_){QsBd_@8Jb%jz=(fKShs!!0(~lXG7RFyqO351ddhNwR1qR{{nE``(0%Q3qi#+L{wuPJU7pAVSDZT^q_7TJ8!~
LpUb@ND_z(h81UQc`ou;8vGl21=p<o>=Y0x7%41wBE9Z54x^6}qeM+)$m^!rGZLduMTk(K^|NWZpzB*I|EXDpRCCM#HVcMOQKI2(Je9@?0L<9@
*mo~d81kAsQwgaQ80Z?y@zw;wk9WkR6F*)F$I~1m<sK=imZO+A9HD%S5{7VfGgwsVCA-2#Htf_X_MlhoOkMh0-NR7UNn;D8_SB_~SXhxp3z-sW
BN?sa_D9)#R;0Kf;T<HnT&zwx)6)U6WjbX`PKL9j$i`A(S?5{6xX4Ztg&vwZyU6IY)+Pl&Co>}NKK-yDP6~nwTpemK+F`TGQ>K-WZF3Z{6%t*8
DWW4}Wm%<ZY(@p_LUY}6$n4xtB9B=|(br-eZF*Z#$|A)M*EVR$;hJp>UXDS@RT#_~JZ6zvOj1hIme1#{Mk!pHp?^((1`nN1myyfc!&Rx`@_x2y
eV*I+_uYf3HNmK~w1%Y^Dz00=5DJfUvyyTnl2<Edb_J*v0j|@l&v|pANJN(Ku=|605Q`g@HF<>!8c}gQSBB%0@29#al#XF?qEtkpL^9Y#q4G&G
l@>2>n3Bmo5*enWp)X^UjW&B&K(d<wvxzzwfi)wE4VKBqq4FbnS{C9Svq@%L=wB*U;>C@8-Eb-pv3;qex~zlcS8)B834Hf8&qCsOC1J9JlK4lm
Pi^vOG)$YWVk$PZ-1U?!jy{-GmMb?+Fs_4N$DeFC#*3+moT1u#E!-qbriK8)3Q`s2qf)hDLYzqG%20}s5Y~(hHdYxcfWo*@No07d*If6?C}Dge
{#mZflWG^hH4vg0c_yd2Uj)Oqb9EKGs#jBY6&EZ~t`Uo^wTBZO@;bz@tzGJ#SY}n`w3g7U3k1x#g?w7W2CFMw+J-T<__R!vc6sV*aOtgjc#oTp
4NrRH=S6%jqRsEEXF-1DZZx|SaOasG*jeDS`d7sIEs7M?b+i^!_VrhOC!(%BLIn&kr>hE@REo?f%Rr$mG}n^{9aK6>>(o?jv=cHAl!-JeD>%vn
<eN`6sVb*Rvt93LamsgnJk#gB!<X!H*`*nuWEf+4r7kn;>&|cG!O89T*x^DKYu8fw?)tupJWxunZQG<fzR+(rWj$_>T5WLejmocvCCTq|^Y?b7
^N!X?_g6Nf1FMEj#q23TQDRKVF)JvezS6O+<ss_csJttg+)F{?jJ2sFBd?xtxLQLNKR$*YXd)e)B#j=dAm4)5flUa_8e=fhu#i)<4Y2chBQY6<
6A5e^NTjq~4okGOXc^*TX5ued)Xz6+ko7Ddy;6*JGja6`Mwgt^JtQz3gBH^aM*w{1E|aATW2r<!M1;YK4lMz>q$`Y!n8=Zh*`?@N!;h|Wqn<W-
c~T5MXg>uS2N#^`K82OiX0I&OmPp~mwGBt$M_le2qZD>`DYHIM+dA=Cnhfor$&pUcuwdL3%8`YWJzGbeg&HQol;yi{@QAz;#DW!4%{x3jyQb|5
Oi)DMCX$Issi~>Mis5PM)K`~W@p;W;@?Dn^f%Qg_1>mz0v~HGrsLk0bNpWj*sw3-+y{qNLBR+n1c)8VczF>KdW$US=UU=<Y@t2~<zo1Ml8<EI^
60;I<gRtv5J1H{`3fiv0k3B7ATi*19nPi?<2U<Aao25K&R8PM~x1ei!Qo4*(V&SZ_tt=Z5A+EZW!qP8FG(7p65CrKk(+g*i>g1X41XdQWik9jN
DAhf&{A0b1C}xy|n6L~pRK>3XTqy>)DVxkrTC-@#<HUo_X-P}IRD3HrE$Uv!O-`L~FS<{IPCb=;*Et_@J=xAQySP$4B;Us!%w!}qFH8vpPIWb^
oDn2wM|LX9C8%x}dEKB&FbH9d;?W+cl1)65LG&xxC`;dnl&94BUcKwn&b@MI)e+!t-;=1WI>Bz|<uS*X5V+FEtr_vtfkFptz-Hl5rUk2{#;~UX
*@Xoa;Let;t6a=l0(!UetI@sWYb9-Rid?Iu2J<=Q;5*zL!P2BpP9ixG+0P#{0=;2m#!Cd3N<^=JIy72L%s9X{Vh)y&W4O*!*bRWysie1?rp}^d
Yn^84Fhuez1&5k?`N%;vRLofcKtQ4FfG?f)aO7P57tM5elS)m(uCrB~O5exPfetzBwIiOAhm0-8G@eivxX#crm6=oRwZ7i@%flJiIV>`jf4VIB
iPm+g`+S$jNS&o9r}tARO>2mCoTwaJjHRy(g+!(~d9HDb^76^YpF>eInvwTUyGoyaN|moJEt~X^vHEf0N%hAD#6Ffsp;>fPo`FOdDW67e8On|>
>fJI5`$Krbjp`wV+A@IEzFEC99?U*8#wV5boh6pMEvA~Z@^JIY_epSuev+Y|g}n6F{p(l4)bqR+?ln5_QAgt3GqU7(>*F>jg!)l8KLO7g+fjR9
xO05h!fof2W0!{at7-eQsL%WDkCr>BZDrQsLo7s!md;jp2Senw@7=tnJPT1yJQ_v$Wsc(;<N8~{u*Y?-+A?<@CLShTw6sK)OjuV~aXL?FM4!fU
va{CG<L7ATw;);Q^j$H%<>K?U)!$0#A(J?voLs3>nGjgNp@(*%R_?Bola+Z+CnwB^CoVUgu@kJ<q~U_+eo)2UOS!zIrgnD=m6`HdOTnk);&$$&
;{|7Kaz&n#_TJv5Md<tOAwq9Fm3Ehm`{57^)Slux^UL@Dx6)l_U2?!K?81B%cCTVBT{G~b^vN&A!z1USq=5%eYSb?dUA(Ad9EY*+X%I*imt~X3
Lz4xc9gQFP$W*hanOmxrRn;%Fqe7-m^t<lH(|X>a{pFkIlL*1R;?<dLGcMz%Qok7SamAH6Wb5l7v0k%e_}pvAa-@kG_0eU#dry~XiT-bHuiwyZ
jPWApk%Bwn9vvad{{v$Y!`D=Sh?m&mr~b;+;bNp`Uh>0CO|Lj>Y`Hgu7ZJ8GCmz1edrlkDZFs*>w|Hoy7g0YCg8Ah+aXJvy*o$Nil0$z<=}8-`
fu(|nHdO~V5|m8yG?4M)``@j2e!Vzj;j8$qG<=5#-Q0Gx=`P#%w2gR9!S0J9T}6V9O-VPg=iBG3<B?jZsaEK2;v17Q5wgZwMQ#~r?C+_7?RN=Y
67Jytgr~y)<kBsbRQrfouv+qsx;*V_7_<p=TCERB^tRMoxbc1aF1o&)?cENHktx$=k&!$lF-atwS&4ir=HbmZFdH^Cvn$P{2=6qOyy`fLR5Z4|
&J0Hap>31cPFA8wf=gf6`@Zw_c}p&<(f&j1o#jb5v16$@C=!43HN&WK-|A)_w;XNVSLkQMi*}^^rW#HqsS9IrJQM|y3aUG#v~?vucZhJUrx({v
X*}dEd-<()4$<NKmzR|9Jr4QAKI9etRe(VuTa4vD5;G(1<xM+s`7~mJe@88w-2$3N)5EPR8}qED!G*j?@7)9+S05Ab*WaK~mxXrD)}(j%?|Bmx
)V{7DiURQ!@Tiq1^fF{&*(Uj0B0gBVPo0M9tn2iwusdtvMwF#veK-zFAxf9X{(uZr9!3w%^J7@&(dV|9lL*h_^!p=nnAyXt<D+-p8P^iYs77<R
U?o)zKgiPW<?yz(y}T?2BJCvwQ?vde(P(MHyG{H#i-y{AY0y|jqv|t}BE8&Uie6Udj!$W|rsKM6@Lu=dx$Rml!i65>QGHZy-i#zh(QDrIZ%PHM
FjMrFB+AyT$dFukbyqwjsE0Y(sSW<o4l{*mdl`-H*`EEotLX!sR=S^mqzOrMP$W|)De$CUYti`?F0|Q661US00z(UGIYv&KTD%qm8DM!=xuulY
!CApSEZdYtC)_`u3fx<2{QE8OU0P2e!1smy>+bl4|ARzdm)5xN2lq0m$N*2j*SVhFT{-T3WlujQj^A!3;FfmGK+nT3IaXARH+(CF`HoQ(_D`64
5sD#v?TT&Y`y7STs9e6ycBQtIzOGy0*?0RmXV#dYS;LU>XD_PM5#cq69|aPAOr^c6$*u9nd(wYdtBk82J)?VDGt!v6c4n1r5Hss<$&1RmbMX5k
j=Oe!^$X+6n`<sPbJevAIb^B7g5|<M?UC@7Lmj+kEBWO%J<G+17GE1@C&6g(=+xJv%r?p;E4Mat;Ha^Zi@#1e$0=7MDEIw%--_+_{arXmevtj5
xpwsK>A%8sz56#vewE|XgsIylQJ#Aa{kZ^4r{^r&wX@G@X{SHYzvh(cXT)c!E(m_@Wbr2`bB*|50TCD*eM^5h;q2k}`*xT6nXe(isL$gWH$Hxs
kj1<4?6Q#{qbx5uN<E(bFIYA2Ir+XGL%JY)uO{otPqsluI~pdwD=!}6^A6`;ZO&~8LoN$R7l7l&xigHld*X2`)9F3YUb7i0{n*zM_wt^cB9g(s
(Ubi=8L!KJC5$er%nqFvQ|iIKZYv_}Wd02g@|E1}^W*8(v;5lf2?QWd8{%QZ6iOMC0ZIiSdE<!dE7#$>W4OcT^H5L8*>zm#-QD~6UM)R(Hoh<H
=RLH`P%3;S>zknW5b5R3yPcP$^;_>M4Yukx*wZcXT)&jQYeRW}RV8fJ>hRK<_A3*a&MQ6POU!#G6pJqbH&G-0A0Z)2Vy`f%SdnIp`-8iTdC_@{
-x^Z@-)-=6?cEJbPmKr0dmk+GqU{&fTjveoRemZl?Co``YkY0TrdSs&d_x=X5IJ4+;jVslO{O?7lE}&8Lqaq%o-()Ntwm=X8Fcq>7@uk^{ff$(
Feni@sbZ|avW}Ey`sFao8~*PPkow1NL(872U|*k7$Q*E&p3>!cKZlT8J!!+)n3Ls7Lf!vXmz{2MBRhFuTu;W|YmJ7g^%o5PYiPkN-UHu0))w49
A6uC@Va=JMlva8#6q_TEvaVk2;KS@J;}U2Uk!b_&Tfd}GQq0qz##Vclw3?KeWmr4=VjX3{m~&M7&756sLt(aa1N-M3R?`&^y(Qa<xsZvbDQ1T3
avtmsoGpu1!p+F2fTHX4u`?(+Q$0JcX!hwWhEc5WAU(`FNI)u}g9J`d!s9IeLZvZv<zEVEzHLOMi}>pUgl&Zx1>=0FBsRlLx{Avz^v-$dlM2`y
5ZIcu+1X2vufX-qn6gyX@h$65?o_o`ndZIb5RNw^`FdW((#<+3Vy#@?d(b)<g$Y6L86keiM9JJzSvr|S6=*fOPF!QsZ#8zD`<75RN1eF+bC~))
xRZ2t{-n`txs`lob$@(YDiR>`>gDXLL<L^;9!G?5VKE$N<Lg*pp9`pSnO^g(QG@T+qLv{xkH;LDUr92-!btsSGDeD#1f)tJb1g%bwBN*9Jx`X`
2*q3HKT<s}!(gH}64ZP&*+>f!`40#V(=3dHSCXS*!I%<3Ra2=@Q{lp_A648MIA|DeME$>??;pF^pyFfH_~ib{59pHy%g18zw1>HB>FXg<I6C8?
(w_Lo0d?_Nug6VeEwi{-RryBydRkTWTAWWzvYSgv2}&WzcxP?P8-jQ$XbZZJ13z>w#TtHLy8fl-U7JsWrnyKRhOqs+{&V50Pik)Zln~dx;}!Go
nf-r!gg*8o07(`?RYHYD>Ox%HQLL}&)5EU?%k{G#NklZXnm3TAhl;)sW_}76P!R}J8t$QhCH9_VVO1;}j#-VAiw78GOOwKHfe1tSE_P)e1N%25
FzJEx4{dRW<<t3p3;6l^?eyKdAKW+_e~v%1kp4R|q0UeYSI56PpCkFtp#;(5nH7iFA@CY=dgFgq#?Dk0Z0u)kZ3s7-xlS9cL4ptt`pht~K?B<R
xJDx*D3c3OB8gB(s7eqBTRBYR3;Z~@m7ue8`Ws5o_C8fraHMyU>TvZlWge}6R+I`)UKE0K1rpQv*nP`=<UU#wt+lzBEwAw#MIS;GuPfr#+<wYf
a{2~UYjb{f#VffTrYojQGzd>WRm@H(KQAhfIPK+s9V2z8Dl$2-3kuyP!!Umus1-cr`6}X0ye`4V63jyW*>Mjx7hWZ!;l-ET?bl9;#Om?kQYJa`
?tx43v#!+|w({4xUT2Oe6eMhkZe8Dh?O-_S;)8%5?_uU!^)K$qr$ydl*uI{+a~~HSooRY5-B*u<_<p@Yki!yYlCR-x#6(0|AQ$yl3@gXp;Y@Vd
rH^t%SMB`c-^SqL!~>R}zx%xTYtPH->CU3q{nFG-#&4@nVZ`liD1tNvZk~vNib#CQ0H;&W2IJuV8#`sDK0s_lhzfbnQ}`JG@46x*)D-R9%E3Os
o5IBVX)ya;YwDC4XbbtTBEeR+?t$G=t!5>z`tn2zb^VeYIm|YNR7Z9LzF~xicQk%^w=b!LR0Y#fVHQ}B(Xw^BGQ+u3-c;0}kG5h4`u|Mmc=ZZB
|8E_Q#^nZtBKk{8{KO)-*M!G=eU4)<Om#1vj(q&50(s;v%3yZ}@BlrCqGpP@0QGrzFMd9M)Z*F#RO{mJy?3*wL@27v4_|_NyZXVGEUY=16eM+*
;*xJH`Y$>55IEnyGSJt+zMNmP!Rbp#IX7UtYy02m8y_scSk4GH&x4AK+8-b_H1OGSU1y+q$S9DO&`3O8icgr@kP+{38vA54MWGzOmFw|TO+F;!
ufsB|DxRV7(O;i;k8Imwjl`Z5o7_L6{S(BTuSzqF==Qr^9Jt#}Y2w=~13`Sq=Xoz<mB?F|RY`1A6evN=g|>4Ha^ApKkBq6x*29{aXND@cXOUk&
0m>7NB&sImCwzUY@Rk9J8b1~31aPfKEuMiI{C;(Ylp1VCX1^uXjwycWJOTW!vV)O#@yWnhugG|ISPSm9XP<Y*!hN)8mmnZ_g0Qt~0U*)XK7q&w
l7%{}NI-6XM+5`NgcP2&tzTBL+4Eu~H2Ogj-QrVG>O;G#k+~zjtI^cK)avyirn97zwHDU5UcX0=-rj9?OjW+`#G-VKB6W&nL}?mGM`ZWm%48IX
w{EZ8BF7X>>dH!jlXdCBYVAN3)^b)*7OVu)gjbw|`i!RkO46X56yg@35<8VPlJp{-b>(=5xeDpS%I6s-i@{H82(Q`Ad-IO+k7BE+O<!B7gjMln
iC2wLi}(VeN_|DXN*Tx{W%8{Dnjtw5HhZvQAdaLd8NfaY&DeM4vH-;c;TojB9<2kLC?7uJz;REYD8%Q4u|`9J5CX{R+D_idaq|MRy3v(q$>VE_
QPFk{-zDVW(l?dtEDezm)O^U`pMNLE+Azv1-FM7ygpH#7Whp1NwC9PoQMk-x_zc#VK4NH#7ONa@k02pvfjEYl%@sjKMM4OVVx#TBvPNSf=kiMa
^}Uy+8U%V}ACKXb?9e`AuX>M+y6%L5)0+n)z7wNz3NOM?HK%>mg}H;DB~qCjO~<fMD-R8G&ZDHNb{ZZFo8c<ERnBoNX;LPUxG$`Gw2ZUXl*)D@
ieOTAC`yu1N`j?Eapw*xIQa(L4N=G!1O_xwV93c2t<8oZaz>w-X0IUOrl;WF7fGFqoaQ>eE?yeAkT#%N*vc4Kj_v-?V;qz$g{@YGb{?e$L@{N8
!@2^o2i~FknjfutHIC$NdjcrN?7Sqckg-%^HYuY8g&piY*NQl_>!hcWZ(n=cN#^R;iIiL8K9IS~=yf_}fHE=KT|Fl{X|0C5N~SMQ=<OPm5%88m
!xB2<4vg$usbD()Qy!AdS3dAOA^o6@0p*hEM9!94F3_H^6mG4ll{|9ppG<9AXh0-N<fu@mw#u48>7ZdnzrcHV(yCxQ=*FiGvf}ruyeUp}ef~$#
X5T>T?F5|gD}N0qth@DB)w4XJ_%Y1Ar$$#`C#lHr1b~(y5u@$Wx~Ull@4^s%>E(Hc*KeLi|2Nk~0zd@3YMt!w3YM$1W~i%yl*pu{u>;1l?WnEb
d)nG4Ql)whxsDsIme#t)W@w)8oXIm0-WXSgxj1q#M96+Hk~}p(aTDB*Q_rA!;H`(0_+AidG!z_^^lHlLqD6>RC2B-cg>sPuM&@*u^T!`Q>$Q?E
wZ-f*%ncrMWsdDDaYb1(4g1Ju#sf{mhiPTySCsiu!HUbFoS?(3;$qsUptDmC_mHMq{T$;mnQ@q-#fEr_JBgSqz04#^NG)XligpqMml;fGb|zF+
5Z%I1#GK?9@K_hWMYPc{y*g$h&0zVM63K?dlpNj@5UI+7tUkWyID-q;+d;wf<G;bzDQnl}Hj8ul&Wgj1+!U9g`|1Xu(DD7sCS4I2j;Ugh@kp>J
%pb_>uU{SJdOTza(Vukvv#EXcIz1c@zIJ4IVuZs-XWaehUg$GEleQ|M1l10@ZH{_Kq~1#7z&^4bG8%0mf2MnY`;n8pXqT=>D-{BSAF5A-@<qwD
AJqOxW`<$#wDjEfHCvtl@Gvx(ZpMZ@T0+%naDuvn-&7fi4)&!K@hU28*sFpXaKDn$*k#Gy+p47%S~7?Nm|A!)-Q+F+y4AD_2#z&}C>+U|uFObC
ETb5N1BI4(*^IHXh%#cRCo1t=PpZwR%w^+Q6rD$S{g(Pcy!086MMhD)6rO{4ws(RdhHKqzEoS_=6*jkBN67gBJ7g)<#@PZLhT%UcK!0=6WoB0*
8Pg{z`g#-7zV2|{<rx8F`!=NK^wUmy**3Y}lfJ&Mh+{oB9%sb+b@Bu5IcH!vPx2qykwN*Jf4AL}ed2^6U<D6_Bum~+)&fY741oy<Ge9ncCI{R7
Loz0oKacujulm!k(BA(ut4-cc-hY}mb@I1`trq$Htc*L_&XhUHTvAkVX~ggk#nj8IAH-i}#Y%augX^1A`@Web&MJV*Qq4simDs3!oNpYODzd)9
w2zM~H#*4OhEI@q&?2Ai;J?(Kp%`6!Kwuve=yCa6pRUy^RzVO?==|maR$N08VTP3D9M1IdFW`!bsz^KI5l~H4FltYrZc_2u3F7_1(C6b|Oo8ql
P=5TT5_COh3hW!k4C)u}&Zd2du^{`v;!Sg-cw?wSNI6sL%bjp-ywZ&Av7R4Rn`~<&Ya#)NVP56;hYkuDiv115q9p;UgPE2a(~2whtH_|`ZGP`M
UKu>$ayc7>h0{JU4JC-VxF9OBmPLf}Fe8{C6a*Fr&ixV0EgPzx#7$VlMCjhkq3c7d3|-7J2Hm9T->c5@2^>j;o}$W0&sAh(0OJHK;2sqL*RO|2
PT|Jlb`n+%r&tlF;d_^sPN)RTi^`xQD>!uYs1>Rq4ub7bj3Tr(!NgRfxC?cr&4?aD7>h!eFr#o2x<ZK4!CAk3Z@imNUa}nc^U7IJEK*drBCJMI
6jV^l)Obxm=hr3bsd;P^G;1TQ2+q+ltwbGV*fFW=iG!3RXajK00Ge1CH6n9~n-f96L5mPkL?dn@4m41&P|Y#zFhy~MsBD1JE_c|5gx2P6<;4(m
)-b6K<l>z5jGfqXH9^OQ^Kk+k^!-1p%OBX?(0Nf};M?wyP$S`2XY!w4uFS;|$Vie1XCD#3dil7-Vw6=>==aJ9$<_7i9<@PFUHDDRe2J{1K$P0x
?c87!e<N~mOqwd2;n!X~8gS0(EM!xP9RmR9^;SyHZz)ZkZA6pQexvGGDT7dWnmc#9wK<w_4CxF(hJ{VCC7_I{-6NxzY$u|KYi(^)rTD(6M}T1|
H+wXR%_xW*q{U)O52t%I8d=En0Rnc%^kxg4UQ{E_q2RLjryT8^QOOYypooYh483fP%eWNLjCRx?>_eDhInV3UOoa~_9PrbF6&E|`h>ipS%BHtB
R~wGF+-_#O(az{{F^0^9By$lTXV%W95TT(jQHdJki!T88+W71<MGs^eQthC$Ro1~x517>awV3$zID2~FeF%nNJDk2zn&c}uKQ64e){conKa(So
1$uo6q^C^nb;~6gwntn!wk63OQO=|Wh8WU_SmCaf0$$WKQS{473Bya!ZvEr*^a@y-v27hF*Hs|D4^aAu*lo#{)D&^d+FF$s3KFYkf!w98;9624
@h$aH#M)3@ONM+^sV-;4X44itKV?lv$|$FhZw{45+~G*Yi4{_KOgfR4DiG!9GMF?S6S;8Crzl5h*<4~}B!rS8?~W*oEu{$qNg)D$%SO3ADyMIc
ro*IeB04zhp?MvTn200iMn;CtV>wat_<F_PQ{23LfEyP_xn!fxMQbDuKx{KP1cG<Aj)>#~k{MK1Y&x*cv6np01s#@oeSN4VneJ|BC6mn53Kn-J
D5yhNBx#jix~xeTIV`e)2tttP*zOv5&$&kJeb_&Ldcq9drRSGUI|<<O5f(7}0g|f(9&Y|j3Yt8m=Tnn1d);@NQ=S0KP<FI6gPFrX;*K|(oDSSw
RZ}wa*Vt)j>aR#>+-@SwDzk<M5)eN(=LCPykSU@nLLed#2!H^P{FqPmll+snZmoQ9YmympY%R<xM-sUq1i3QeM=^3qlNRSq!}pSYLKF0S<J~Gx
A;+H2#%%YxY&hRg#gp%j^Tz&@p8WD0f@P~Ed$ob#*K7b#tsVR@#fKNWna!DrL1B(H6-3AQy7a?n?#W`nqTaI&CG1{8>^Nr_kSq!G=d&&L^2@OY
EjO^JPxG0K{w4<}R1jCj_>;>l@VX6!u2g0+RLz9mS?W{UM{~kxMIs<E1)JLeLzKj*7?9XHI+vr6^1K3Qny86sVp^K1C@3a$W*{HueMTuM`i+Iq
RZ`JThjoLOAjBq$G}Vk&*r4PZPw%IZ%TH3AofP<<qGiiS!3OGP2=SG4YOq*W*Q}x7%e6LPjt(T8whI|!3*-4*>uldCSq=eF6q*%nD`guznMV?}
sEW}mN|u(0)3X5CkQ1T#rW@+|zIMo<#XNo*nf%7wH8@ADpdhOeHlakc6jY<Eu`eY&IQ;ldgY6z|RK7y)tR%iad&iT6<HsTdE-WHh;7`y3CJj)e
Nq>li6sn|S8z7KRymq{6R2dOqQ=ZT;)En@kcAo?8lc%QT@D1?gA@=~p-Kf33f`b%Uzot&{DZQvas+6HHQw*)wsi0s&n{#^^f(9xxY^>#!<hlp8
TD<3y>HrbE<5|oqhtcj+C1w>V4<oK&XUlPUqLfNcNQgqVMGH1&4iOmo{AN?#aI9GUBnTio!*K2sR)U{0aJ*S`+U}JiKdYv*_HTb<IC1Fq98cul
k|MSIO?nToizs_K@Mg+!%*;jg8bx79`qw#2DM9kzA-Zc+m!*=kC+MV`q}Pw`!*qg@Dd7&XnS<A^1=8z`G*F!9_&D##uBQw+%equN5H*%h+k9}I
qa@qiO_5-#aLeSyFbM~?RJZ;-f&AZ*$4Vm3m^1?VGuM<4PZ~qZR&<{GkCQ!^q%`ot5}*gST5g4*a~?CKyGlE0r=I<~>+AXRz}Gypwk#lR3I_QF
4xfbn+r;0eE#DvC=<fiVzSs8WmM!_2a}BodJig$zb8D+g6L$WNU%&Vd*AHLd!nM!4+}TG4QyRm%Sy}AE)%c@iaB{X;E4c&PH4f0Ma<ecbO^XAT
e4xau7^#Sb@3OrKo4I~})P!7ST!JTw-Nv}6w?P>5Z+G>r1Zt;_xuyXN!E@P4G7wTLxsDVH0d47!h})1k_<KdX`G{)Rl07G!Su>+-Xa#5`LgR?2
g2mJi$x%rT77MhhH|}<?&z34V&AW|?HaKf>Bmxm-f`LM?oAC#$kgh<6U^<oL@gIjZcl~Wjr)cN{aHRAKB;g2By>(83lR^`61P;Gvw0x$7C|BLr
q2utsHD@R5Hy?CjxMSzX%fpw}ORrjkX$eFJ4kiPTeK537Cx_ef^(6lGA0A)IZv4T2H;)cpSC)UP)al}?zu*!?{>?@HOkygADk2I<siLSff?H4r
^@#(Jyn_E50RJ?cZ8kcW1z6wi-E?5fMtiW5QQgrT#6%mp%chE22AoL~rB0<lz(Owx7q}=8{Cn$yc)GNp9yU)GQKbW^2drj$!kt2z6geG7Q1w0}
9=qG49E9o+JCJ&m#pYcds~_F|T?2H1vT(rY$W)p|B;o0nh&+~^jDg|<xmQ9Dh-nI?q&ARG^&k<<s+o=UBT{!<U`>()I7s5^5cOpPNz(_5T|uQo
+jSfw73xLMhP0<Am$aIA!{#1B_Z!mz%fUU!dP;jjcPq$~i%G&lX`HZ@CpLg%0(l;@?mtDu54ZDcD3m`M8vS}CH#e6AsrehiRZ$Lbpr;H9hv?ht
+gx@CK_>>a{Wp!YNiqIPfj*}e%1RMx1e{S(0Bp*r2ipXQM*NxnKg$^UKCHA`3%CjL`MC{bl{$V|)Nng~YiV4H6H5MWPrd&ZuG9;#&<aNjaN~-(
T+tW3DvX2jJ;PlxakJKrjkNBgoN(Q2aaz6Fa)E{1h}}|#)2V*QfB+yAK!SRGQeV<Cf%Jj+q*XrhKREjj^s<k^*_{AFia=SQjDi0ADIh|)Pw_$i
AMt*@Qa_0O+Xm}XkL%Sq{u;DD+CPy;Vg0>>ui4Z0=SY-0|F4(z^L6JN^eBnr_OQYK3BQ`%{w4zzI*<6>jqeEj+iYmP6a0@=>UT{Xbgjnx4;P=2
#ole+aAkjr{$5|_%9<n^fw=>)aBU6{cnk+rjr~mE!g{`g_4<Fpx3Y=l0o}h$V0Y58f%b<wSJq;i6N6>^xkCV2`_%Vz{ha-L_jEUbzzhxL?8Z&#
vHqEtiho`oCm`yF)$PNpwhR#<b|vzIySYQz@!_NWI*!Z6!grqZ<J^3<?*pnIP<emlJal?_(Cw*D>UO>X^-tHZ=}Jk0i(_Dic0Ri9#^Y3RCvZS~
&aRwx>Jquzj~pg>?IcoRQ1X@9K-yTV<W6@F=}*_49Uk38Ih_hBJ>MUP$36Z(P51fr`TPCN-~JJ)tj%qgr1JH&wtofm^ihGy2~{Wv1rw)*0(F?~
3mAO!W*=HiWIwLmgNY^JHA$mWplefkw8sp0BMdyxfOz?J@<i-&_QUU|&rrL-`}@xGZ9ccIQ!Or5EecT*A_6Bw_HfiPvb}P71PSE{iv*aP^p*T_
7!F0iFo2EHnf1?#Z}T?9fZX7TiId8cW9XUIP^~yfHrOpmJd1Ytw-n^QN+nEcPu@gByux8)=Bttoz-nroAG96Ozw)c~{;hG}>hj#y$Zu>n^^%wg
sCOa<-!oDZ>p1k#d-y!QyTJ#^4-hh;!FRy)z#c=Q8wJ)RCD=QT%ehXzP(%j<hz8_CzvvJTG#!|0ii9OdBybf9fxd8J<(lrY%WYqp(?Zu1I1aeo
P_OMheTOoSzD6c7p`obq5hgJ}*tU~2K!aqE>WYb)0muYRr}hC+uo;XE>B#Ur^#}hhKJte7RTs)1Zkf^2e?MQ>MSa+!BA}=YSY;cZ#i=m{D&ka8
b*#*@Mhz@vaVa!`q&2VO!->jr4>Tyhc(_bTyY~+c-5cud^Lu@tH^<xWL_x_uTk{AxpP^Kw#nRlIcGS?&&K&vh4^1_>kAZ+b@Q3e&ePK$Zr31yh
=Sri=eMwOL%nnVzzx~He<d;<K?)&}UlTAa{f8TypeX;U055O`R@Sj)VkITy*^Hc863txi<Jdz)DubHREfO#G&UzZy9{h{hM2kkZ!BRC*s{#4_l
&!&9LMsX1w5i$lsI{dX^So@EtTxu!B`_ORvIJVTIJ>QY?CWDT85Dx(HB(VDqQBERn>UK0v-N5!trA-lF<-kq;)h_UEL!sRI!gu*^DQu;*KEfUo
!*hqlg=q#bD3I=XY<Dik@5$<%`au3ERQRL;5NXt^0D9q*8Ybvd#X_H_ruxf=9-O<Zz<?xfRG?CmNd+<2*~6B%Ul^&I&mL9V9C+i|?Z*xw)yumu
&!Lq-?)dk+t~@it%cj1O=e##hEy_1?528c!%T2fU#0kIFYwzirHKBe7v4rH>v3f3{$LzpJM+1Jw@pRj4H5EMLFht*y58?)NB6sKL^)Vjc5eBoU
^~6|y5HQqrlXrWFjkxDDtZAZh6qCr$z{{u<Lu(GB=0H5sgR`zVnw7{X9s)TcTnFO$C{l{O2v!9xtxxVtb92|MB=7M1e@{A`2|i>#{d|ZAhCE5{
LARZ8!Ci6OE8sHv<oLm=>O!CiGJqv{0H7d%D}qRw?Om_$%j<}@g{kLuz+5-vF6^dp-ktug+eFw7Kzj20c^(StI761`XbtdB(^d2`Bj3+p-3JLi
z2;z3LHjr9z`^eJ=~@>JUGqrGi`^z6dxAK%P@k8y_UqM@8QC%@SMX0Rvh!zz?lZq}ifxoPpci{8zib5!E0BZ_wo~hlClvUX@?aeN1K;mVN7KYN
gY)C%2IuH}d{2YO&|c$_zXlV~=a~;s<R0-IxSwOPM5u=3;M?@^-&14j?wp*ThP7uW<s~@;9<%V|a&&YXo!-3HiQ;#rq3F(`tRWCar-7on8iRvi
*C<CI(7<=T`41xQf1Pq5G9c!v6<5IBGvK{Ek1t)ji}4)(X0Bvle^5c5x}jf@(hpfP+#66*eX#o}skQqur0ph*^dX|}_84-yj_&u@E1~oa2!qe(
zsrM%mT}|sPK4OdL8Sfw+xEf2V36V9NNeJK*AHJQILojJ$OI=+q>>MZr!QxRDEN4Ic8d>OE=m*v2tp;MI{Qo>@zj%ShJ8L5UE|1lg+Dh$^i#mt
{GVX;@&fM@ZvR~j6<5Cwk;vkS?|eb;GWY6ZzBud%_Xao~*Qgqq14!#cb-w*C;%<Ar0HHj5EmkSTh4@)R<*tWnIzCyyw0gam89EQy0r|?%dVcH$
8)rbhNs=)!1uWE#CEc)Z<??(()(?XbBg_rx;og&I0EcBFDC^D@A)Ci|Vj^44wwO@WpqoOkePgA)J|XKsPMAi%Mo7x494QK=)>qW!<6hO9tktnJ
dISaq)|EorrlL|p;c2_t3Q%9SS`$7Cn&$X%GO*b<JX(cH3K9W%nVifC#EoYSE#|X$F~oFEY~3&t2E$^5_4sQ(B-jdy52UjFkRPZgO<x^P4N*x7
hwpR({rgGxrzA~1lAfS;{S=b1gAUp@4HlC)Jb^ny${fil#wV~I^bdH4z~U!O53L`SO^nl}HlHFeoAG5-s!j6M)ycWjiyc^u3+dR#jQB<uImj-P
u_>Xr8aN`HzGE;+Ad(dMuwE)(Zx^(a*g>Ofa|Upspr%@qZOLtw0*61M=1@&!)zF8>+7@_udBECskTwraB=t&yzkzBl#A4+J@#oOjK=zUxg!%H+
6Gum=cSksM4SEKmapXU3tep!=AA>W4f3KVzzG<nf)|50MHIybsw;~`=HurazJbr#=v|ewICFJ1X5!5oW<kZ`O1q4Y!O34xR4G2=wQ9wu72=|+1
di(x4{cFi5O}W0k!MkNRZ&z~RSBv%r;oaKpRwLYr$P?*z8<k-4^!Vs?Gy~w|<J_MA&!Pw0lU47i_OdDP-h4bBnCWfR6KA$gC(~D81D@fa3BW%C
Qj{N?>_j^XdRDFTbk!IL@b_oFf?>X@cHgJnsqAsjN9O8zfkFIkNSz>drbu`|gO;5Y*Ka;D9mXVq0U#8h$184#0PT^!*v$r)K!_!ih8YWu5~0V|
KSY9M9|`CH56{MWz4gys;VyiBDi(WkdUwztZf0TmtAt@M<(Cdkp1YfgH`ICxkcahu7Hkpe`h)^MHY4i(Bkvh~HT!=p@S#Ld#(cN}J~VjjS>*mM
1*QKVj4|SsJ{OGGapAnBE~%)~e|;<Zzf~*xS2hX?sLv%C$LVJvK|rzDOe>v;Qiw<CT98<v&BKOZY;x?eYA$ns-t3SSODd+dTWa&s?~VgziqbgM
tH?Ki4YtL?G#ap3pDk+kei?R_EQ?11AtZ&QbfAWsJg>Xs!qf)A)n<3nY(D|2&XGr3l2jH8S~%Rq0<lRvLg`kYl%p{WCm~k@J*mpO^nS>5uLF~)
qLix)AW(YKDQQMoGhf9uX5L3nTVYTyNc!DUUv5S+QWjf36{8t$X*te@9fckE)fC!4c@9R!C}63n3Uk~jXqB!a;!=5vOJj>rU~wk90>`q@Ayer}
_be(7M*f*R>U!B_(}LZ~7rSc(E2F%G<Vf+X45&)bwG;7rgWH^iOtMfoWWw$T!tdd4F>eQ7f!#aRlu=h+w#W97#KMR|g?@UQKL72PW%=!m#?X0G
yt0XpTiCZzUk^VbI7levh0uw$l{iC|$X5L3D|MKW6;1yW5UMZBZ00YCvmB~2IFNB=m={%<gWMgNrufG<!rO?dK}Dsuh#Xl&NO06J7jmnMwt80~
$2kFx`^m__;ZlW&(Z@-1FGZH-W=c;g(uao?3^ctq)Kp;m6(z**T~Wcu_ju>*_k7uGf2qf=VMS`w|BR1!G8}yeZsY7cNd9sB{4Yp}A7psr`S!<Z
PP)o!X-d={kUZY2jWL#1v89bmTI*S63{{>e>kh%50i{Hs%~WczMvvwCpnGq7Pd(__@xaz`YI2n{;J`56*QKt@tF4VX)*oyJAl~MpRn2cDAL-MV
r74~%w$jgp=Q*EW^S>&u7h&DjH6P0f&U<Uro}xYmy~m20l*0}kruUkpN@<l9p=dIaor<HDx}FtiIHC79u1)1e#JbVd(TnoiPQu!P$F^-oaX@ke
K_lVb!pAOvZ<R5tWnA^fh4fb^m7)QNbDj(JjqQhv8{ln?IIaTfuAxSt@t1yf2`nrJq;IU6%G9CGH`Vw&=SuL)OHX|AoI1OchhteVKj3mbFDk}I
LO2vr4ma8C>*ZXk6>cu78nNvjc|~@uxYse8Q;Iuqq^8qUyK1j_T5e5f7G^5CMB<!Pu6D4st69!UWt{BIRidbt7lYcAYAtKkSBktUna(BCN1t-i
SYeB6hQXe>Jh3Tv8e@u$u0zdwf1{&mD{R9z;~aAp=c8|;jsF%*AC{{_o8ufB^v=L_#d7vhvdcP!j{c1-rXwvSC8$yoWe{`tpYf3!iDb=QirHC6
P`YZvHf?6nY1w5#cvM~I$zG$wr8pQB!v-@W*0KyBRx_khLRc+l+R)0-YePv4h|8v}t*21ps;UUM%T`OsIZ8}ZDV-FmN^VI(7HSO?8mi|NlFln)
F_4dzG~g+12G<?nfn2m}l+cSCDz43m;EknDWAPKyxj_s+5FSt`$elT5s%7JWUhWd-!tl0?WO!11JGqLz*dd`LG+JiaAgBIaJpbFY{$4*b?BWrN
EC6Gz=_X{<gz(Dd{u6=D|8njv>i;G5e{1tJ(4#>8Mz8n7`bR(vz|bEbh)L3;`5+&y6n^0!jLJ#~Rs2vDxD)<81d%3!#Q_nvsksm6&mJp{D!8BD
KbY@i;_bY*4I9ry|2e?(AFg&GpUrIlCMeAc{e%1Xf!AaIIzbdi74>NmxSae4%=rp56xMV(^f&Zk8By#iM22;Q#D#OW_6BlX21TI6<^^WWmr4@c
4ZcspD~cVGG!lK#iKT;!5ig!cJT^}PSYXGmqU+u{GNq%i&j9zyv7jQ7B%DHX784wk)^s5B1ix2%6$MGISm1~P@|2&DeN%mB`M)ZC#3}euE}cDB
sHgcC35Rj^u5)fkaDE5m;Qs;U^$q9umN$o{;pfi5sN*=wYD2CLWbsX((BTj721Anm=ZnSB;f7v}iIL`V%aGOr18z;g+1Di#_B^5kL6L{}V;7<(
Wf9oOI?{{~+(r6YNy0}%xC8u!5pWby=;jUoUcGnms;Dk%Dxpc`-AZw!@-b_gB(XJ4<<2RT*h_L$-88A9txUpHB@Q%>kQz}}wW_#txhk+_r4<_x
1gX1dMN1@*nyD7J$~6!^v4~IR-lUVm5^mpvbn~Oez?#BB;m{<Mrojm!(OIHjRh`O`O&Gj543E*Ar_Sm)yi+{$#pzSbbP5g*%SWqT5+co^$;kEN
8zoU^K)r<2o=0Nh8*4L51gN)0{?`Ol73w4G3}pI)xPxKbVd^>rxg<6tclPTR3?@=jwi?Tn@)`Q{+;~wL)cX=nsuUOqFxYto5TU|IMPdyn5_DvP
FQji6oVYr?yhYTC!NfDZ54u!K53G3%`$B^3>qLcH5Sd00LAb%dIMEnRZw@-nkZ<JDFBd66q??1Z$$(_1Sq?WpxXM0hw*fRn>{(%Gd&Y8fl6XWW
{xQ*$4@hB3P13mK$d_oc35ku1g2*KEk#r=MHtq;UjfYTI2;gz^(cFBTL>$LNGy?dJx$ws$O*7pDEJiI6Cg6C9$A^xN@*8l%ttfUq<E@U}`xH~e
)rMYFGEFmKkkQw(1rXn~L=h5GB^j}>@NML)hVW(?&e~J8<65lO$rX_iN=bqnGg)oAjPN-=r$8=cB(z2cB%D`?k$)8EmQoZ(2E&Qim}Ge2b8<qB
pM+l)grXq@`~ueo%Ia|^Xrm8t;CCJXa^-AcvTTP!97E4jpN$1_a2UD)vQHCa-CzbtViYNAIWH3rBsO-<Y#a2AO~mQk?=jwSPlV^SgV{JS!NzQ!
+^V1QYSB$F!*e@y*9?R5i3(w<aTGd_F?i$*4ntHQY;B~fKvYo8$HW|X2{Z_hlXOjk1FBF?iiC2yh6K4r$}<6;^LGWE+&D=iUf`(oU1J7{h~m*>
rjVj1zeJ=<D6ttq!^U72)NDG4qA=u`W=<I5b~UNeS+RgwvN2G)n#zgg+qp3bNR?6bFg|)KbH#wHyKXE_SyvpER}`(GlP8!lA><~<a&$SKE*%eJ
l@rs64F_|Cu8T}P1DP~v2SZP8)5awWCQXROfps0EO?Es;`^a!+JLgSDPOgM>XeglKIF4y3?6^2J84H041F(ZbokaC1)Y^I+!(7t&+MdH^7NBNm
!%4SY9X&=Yd<uQDwihW?QeQJ_IkxY02P2|Q1_+=G5T=6?NmNi#M6T^4cgv1PfKF~3p|lZ{L8do9!%l_I6H^h2AX>V#4UzZ2N$iE}f%&B$Crbc$
Slsf|W=fr7P8i0?m^$eW<rA2Y#!7w<oR8J+QK!}o$Dt&XN<=9@6%bKT0v_mm;bJOcAp`OP;n1(NZH2^thR9^aEdm&*QRrmA2^LiHO+fjRkDuFW
3J8<>=*tTgA&68XQ%w^*hisrZe@EFLqiw9renps=^*9X^K|?_%#BM-MLDmw$_>bDcp4~X!nLn#Q->+dnyUd^FF?KL<x-BY&ZAqdL5*HG1AH~E~
2;dJ<`9cFPzhwf1d`@J1k5GCDKZL{hlgvLp<9Q?^!9>7^)9|$RzszCkpqv^v!$NJWmy%@?YU$2_s4j}e^%XSn9X4tyvKer0geuWOV{~sbHF8WP
GcwynWa};Q99E(r?6pvKPIws411Fn~ISiCl1eHxtRy$Tu^dk|`1b$3Ro#4<-5llqECLzEl_+W`55+n=(@034>mfg<pE$D3-PoN6u3R5#h3vEk{
l0na)20gmE0_q*hst=a)Xpybt{wTzieqA)t43Zgde}*}`jkXV#rae4Tiil}Qicq9#AbbK^6NQ)oqzZ{yLRP2y^$!?N=9Fnc2!e`02Sd(N;vF_`
hl%k;4{)!fE51Y`qz|^?D(GDx=}_c|YmkYC75xB=0yqUAAI668^W`n`JOM<(N<vD$r-m#CpJVpuwj?;DmK~C^G1V+pVXAoL)w-3$G;yb?>U+b;
4r%8B<UEr}8mPuAYhp-|tS}I}38}_1Y-VwTJdvbYX(>XJZK4PQ%`l{<50I{{<^;-;ruV3Nqya?sNQQ)Oy3UZT$XDpHZUf#t(ZF{-cLy8{ts@X2
iXot(rX)1v4{+~SqU%zWM8qH*`cyO|6;(I`SVKty_@erXOWbVxMJKi3hUM~N@v%%vxl<dKkjS64j|1i(pa`EN{SY`>d)%iXPtvW&<GDTTC)Q^U
B`AWg7!s7}E++^GhgVe2fTM-2BvvsMB*Mg0l^sLup6mP>1mK8UlT{tSc#e*jXri~37BFGzBoM%Kr&nBv;b72{35E};+!i2ccc!Xjl|2>ga!Otv
F?`H8Gb&SpAPjw9G#94ec>~;j!c%#|1Ha&MMpkHmm}sH=F^yMLqNAk^LId<adhE8(-%Mfml6m$Ld7r5Fe1tIyXt6n@g^4z{Dk++&(UOXyAf|Gp
BcO>GBq?S}3K@cunkuG=NeL#uN$8K6`(-tW1dqxwL>wr=fIFBwF&Ho*-hxT;_kE|&ln)6L5qRX!o9#pn@O|hB;+R7UmP{~MX2wmERqw+)nWiSH
qTuj3X)rMl*d;_+15S(>$X~irQeYtjN_7(=K5qf%gyv~?u4FK>;VgP-4hr<%7@9_CvWiTyYXev|B>`w@3hj{bnQjyykqFUlY6vi$geFbKb-?d4
Va9Od5reRP##8Tq#4XsBEJh@SF#$>ln?N6B13-R=e)u0BSAT=M0FL=~PkS8eHw@C0rjTH)4I5237&4R+*33ZPJjq4!aXXZzilPW9Mj}{fkVH}x
AxL@|GoN~U6>N(?6Aq^GAB~BVP09`z$rO2$5kRDrKx9qHx%rSa9nKIvfDhd$5)3HN2}vZ(EE5o@UEukuck&6|bM|Ud8k+G9PH<95-XR34NWO`K
+(?PN^<pU~s%WB{8v*t-V<B(Z%_4d*j+7*$Y>>(Fu$;k=h?!{Z14N<K+;ssH`s<G2$q>aTk@|2Zk*ivSY1RQS#W5sQ>jofuw|XDr<)h&RReovi
dfG!QoNsA}d0IjTqDost>;p9fKokWfAVm;zbdWMMDMd3SRWP647{>@qz#N?83Au+uNJJ0zl5|ORj+0BKnshj79U6!8+LxVXntw>Iawu_fQiQJs
b~CzYPqM*U5BYe)q7V11W<Fqq5aBQbkcc6a7{?BsP-9iKuKCV295VUnGs0*kbeWbS;4)#A$uiYULo6`FakLpDC#h)Y*xd$L<Y;eqfPQJtm`@f+
_MXljcx#cNmKTx4D4r_wVLHJ`(uN@i5T^%Cq9@k#%}2tpKOER8DkI~wi*;=+cF2^Vs?iISSRzNHlSUY#yP;vdF)>-FqY-WImxNs;q~IsdwEjhp
fjOK>;t?U^(i2&i3=)u}>-#H%f#(jEtPoXLqS1&f7uqYl<Nkdhk9eUQx1<5yOOGo@jiVu!%HN(!$i3KNDKa~!yC^%$3)A>SjuR7Yvy7Wh28WKh
%;+A^d?ZW~zg}T<HPSFgiR>L>_}g8rB&C`qtsGb^Lyc2L2%wFLy1Iji{jz46g4_~9LZy+iULXRo5koP+cG$raq@dDr)5kHR6vRYvM}w68P#(zn
_Vy#<9L7n5Y-x=MC&I?@up-1wErBRS7MWZtm`<u-$6YWPW1jL;I#g93!k}~a@jE&xxQhOMd;SUBlpKk(Ivhwx%mPfTC(YUAq~uIw>d9!-5YtIi
jc5$iEdxtHEJ!UGWJH-0O#*6w(tzk1rEvE8`$y|%P4To-*(PJXJIoXj0St*DGH5<va5N30zcFKk1vN<dk6@R#tT>}*8~T8A5C}{h$B-EjGAq!$
Xsj4<R@#BGV#|w%4AO8pgAl{WG@D^5EmlIQHpI<qK*l%{#Hl0_A;lsEfRWo_q#Q*D{<;W%7(esEE{c1^KWOvtyNm!3b}W5;y}KHN*rjNO&J1Yw
JPnObMs5lsB7>=i&s?U`L_{ELm}P>%<la!m0{v;T@l@I9EJ9J$D^kRH-fkpmezcP^J|K0_6;ouE--#@*H4$WqYYKrlJ!ZolLWZ_0B*j#e$U%^Y
QV>P;PJ|_eI1{2aXdpGVf_8rkMcu0C*se*6YG`UD`A8U=6Oi;kK?HF#6dG5E6DcypQ&UfIf>yTFE!NOb&~mJ61q~E5l+;fwq?T#Qm<Ws2)CUw=
B~YR&h#{+wimMo?T?@VzV8s}tt4D)p`ni0|+`S7^kKMHwkA?4%Qq@Tj2Uyyqn-Of8@zMwGfQk}*eqOQo3FCq^5yK40QxL%v7<jNF#J>UJ!0<RA
aut%pBBt~{;N{Lvo3oygU88nG4)c?`QII4=2ow@)>NzOBzg2#D{T8reDP<>AhCp?-E+VekL{VLDfNncGH7U6W!a(Sh=x`&hDFtnr$ndiA^Bf$b
wT8|_ZuyLMLg}EUG}AUiV3&GIvzlg19a}OoCFqz;hC*5@Hp&7ao8gw45}9|K*``hRxs#VVEb0|4;@EMK=(Cy3j0_nxqc(8(@JeJIn_+lNIEHL%
Y%L*)CXAG+O-!c4p`{Z>K*j)}m8S?8)g~;rOC6JD(4a!>j1ER&CQ1x<usPYzaUi_hFhW8XIE3cSz@V+?%|&^hr<Eok(<Jf(79`f3Edvt)M=ivo
0ThSc!$KI^rVA4bVJg*NpxTO5B-W*)CKFm6>mZR%Oij3kp$JJzOl^~FySu8&SxlvMW*~{J7-kmkz%ek}Y$_Onf;%C1wKdDWodtOsgB7}HN*8s3
i!tjgb#!xkWOWUMKc>Sf;j_AF5g5(WS+*K6mW@sWNY+B9g*q^?x<tiO8i_y^f)JsxRj^hzk`UWe@=7GR#9C@FCn}R<E_-lv=WBO_;Vm>AJGiN2
07I8?42tG1?9f~&BpgbF+{r{FffP8T61ODt7zeo)Iu0_2T<1GCc;a*pT+6#0&I}@O*w!?Kw9>rEfyQ^rA-YhvQ52i#GbF52YhWSCNJ&&hTdalx
sEQ(@VjI$if*p=v&It%Z6ma3VZV*8vBriajax<QsL<e0}(41GvD0GBn(J)Rx!a=Hi5kp<X3dP<XW4@)2m2J4-48xKDbgA}}MCAAjvGr@+17Pcv
Dp|B))zTLWTrKv>PkyO#z~maT;EJfW3_%o!kfNZ_TQr7=<87)jXuNG#8$=F*#e+pSjfvE1qIsd^o>LT9xwx0eQ2PBu`XS3@!C;MQEM#QFY+<ZH
Yi+7>OqN&-7zYrW@k-u@G98y*5)YSC-RGGzJ7{|<Q$p85*ErJ7nG?Cr;UAh+3_?K!!%0CCL=crl6%#~EO*Kt4#KcQgMKpxb0YeN$1QA70Qk2Ls
Q%OZLB~wsQ5kwS3Qqf9GMN|b0MKu*O6)_ML6){y62~kxbR8UkgOpzf()DaKLK6_P29zsPAN?BqF5A*106VFC$%ZOAWLp<dlw3Cl}E{!_pG8#UK
#OeT7$MGsTPk<3`Nv0>bv6srAZ{C<BHes@5X26aW5OiuDz&}oQA2nBysGmuDB+9dW>zYnPO(^DtYzBdHc6{CT9xz&*2s?P{yZ`~<YwYX!79tSz
cfH395#5Xrfyo}@AZ*F16@L#s`^V7qAXEaif-z@e&>TrAT_L#!c?5^nd%^0{Rqui0aEm3y&ar^dL=DZM_lz_eP=T0Kfut~NF}1P^V_7k&Qc*I{
VwAAaflVp{;%i#F&l*E`J3L*t#~gs_s(y}I&%1GwLL-SR_VMoP4xQ~}QB{KK+^crX*a_ce!sSj9qHa*J(sG$KZc>4Z`0{fV<)&&gYr0LgI7vOU
aki{77*;aifjooQN6&!>2){;*hKD-=MNEh8J=JUgq(zwnk{j9h@*n4tDft#Ua^2jNp;3gP7<P+Cd<lqLzbc3Bm$}?dE~!|842n=m?q>@_AWAJ+
%@IWzp+<(5CJUndiwH9~YKl>QWXWzFU~PC)FLIJQVr*TfYLH3@NWIr6B0W-8ko>5QQV%^P9HsE9d=|FLWgwBFC}|;6ncY;eh1`0oF^wYC>~$+?
h)npI(rLHdMJ($f>32_MUosT^R|Qvzt(jmfnJX&B2pOV6&o-%iXQWQo3TLBEnKeTRRqxr%Zh7g~0neTHv~dvf=whC0wLVz+5cGH6s*FzM;%kW=
@<KbDRJvT#$YauclO)oDQ%2bpJHD>4%Uud#n(?!x6&<mfHgOBioOyO{#RMJ-Adap0YZ-Pkzebc46}@nyQ)S|X2gk?D2-uEW4%1SB2`#rf6f&ZI
EVyV&2619w7${WS8ey)Z0H^|_lshf7VR=+V#Pd*VE1ex~ZgP5rvAsBAgd^b)X2!H?K%Pf>f%>`ev$Ks4DTbAGv(F3iCJs?{btFoHMFYmvUdCEH
zI;G315hd^S)3_QbIck!ad+pON!YgzEkPuXj+l{KV}%fvfwjeY%!x`Bn-kvLaFPmq2D0x_zSJA;<l1Jqk#3#@B9vJ=I0=h}!8I7H%MB+@D;K)x
`8R@vrP)5>sh+F6=RTGJW@}Wor{&)7Fjg_-yxqZ~#Pq%G$3C-2RpQ(C-dkPj3g$VsGa*DF0+lSDc%KJ1KH?q;LCS84g85{w7#K*mXKIWe6GVVk
l`>}hh;$m+gq+u0FC?cTr&`xx%t_B3OgDwt9B~@-GmBPyigs*%cQkVtVF8fHWlM)o)HX<t4KYt)Fj|Q@cDP~6DG?b~C`U>-unNCXE+hk$)`FuB
?z<A7bHPL=QNVD5NH5BCGdt?F15}`-;_DOl6~I-SNawBzSEErUtQ;$F`j_j;tz^BMQ3qNtTGG1C3AF4emoT71+ViQ@Rn+Ab#Bmi8O%n$YDCy1M
j<?{U-GRBV<itBA0Fec+R&Q|Vx?LgiIAs}vdDTrXD$Z`Rb<Q1YiM6E&RE}xd$+f-&_~SXPYUg_02MdFZ>bCKzskJj#Y9t!>r(5CkMD4(<i4!=L
yGpB{8*UOS61#P+Ij#3cRmQfB7rI<VVVf>@Ejrenn6s8%QbeglaEDD_RAP!(GV_IXd-iC|ib7`Orm<>_mUf=1c*^fB2%+}c=9)1fa`lzU<wmPh
TAk5rhH5>`(N1^g6&<MU#crfemh_Wo>rGv*?#@xGsh*{EXshP<-4A@;b#4q?s;W}Ws==JA1GZWugp22`+pWwzjudu{<r6SuE}_7XahwY3)oF{5
IHG**Y7yIOsneY*nt<04i>Kwp@5|iKaSA*tu94z7S~|EXHG!yZxSdRLV&g{C7>?gvOxD7>>Sv7Zk2;PGgM8gan>W-mRx_isjKIwvNyiqA6b?$-
>w4pC)@?V^<1#G~L#Hb9o@)3J<+VqO64B2uIUhXhu8VnI9COWaH<_Ge)o*jvYb#i2$bjY)XiP^W6@B>14_eWMk)%MB2ZAW&Ze~nBq9FNDf0TeM
v3dN`PM@%VeNjFhsrhf?97DZlpkabDtM?QfT}ZaFQ01E4Nt`?;>}ICw^rL<O+-+?gDG-pG)Qukrt|@&cl9_o)&T@IxBg#BXok`!X4zjkXHPqC?
QLEu_R7I!`k=EQ4Qj>`;cgRL4Bb8Luto;FG5PCj!5!E;qcP&EPlff*2xT)rJg5eP`h&gr`{O-&0t{ckbYjH^nXBRQW&nkgSf`pdquXd$r9CC@B
^rm!!6|D-PP0E_3R5tG!Dh;Z=JI5sS%S9}2jGf%goJ%;kCYaSI+8PMyYjmBQwRQtq*9DE^qvrV`%sITJuLe1%nbGJIJOg{&ql9!LQ@rMzjpqYu
w~sCrleLT4>0#i>$3G!Foj<eoMfnhIx8-PJ!!pca`Pl-vF`+?J_Lyzd(@PX5(KHh&t774qj6?eH59eoQcz+=46G;k2k)t4xsD9)FD!h#9GG&+C
z@2o2rwATu0BRxirvhHlq-a3DshkDK%urG>wz-@Y=0CwJL8^Hk6^%!Vrm#?@MYako4&_&fkHfemAaXuExlwsx^o|I-{)cRsLyOr1_~g*S7*ar^
$rYR{-kJ{LpdwL917q<Lf1n}8B+fz;%z$Ae`&eQMK!@!pzdGO5zFqbCtr#Ht<HXGI6s{>j(NyY*N*ig2<WWWS^-4`~Qq!wZT8RR-fUP;om$jC5
G@zWPSxQST`94oO#h6Nqk|>!MRaclVaL0ShdYvbuXIz@fR`)krQPP1-Fyq~LWtOz5@>Em_0!ICUBsH!u{at3cLb%zZe(RIB1c>1wE};EaS>CdP
=ZJH0@_KyPnNB7Y3aYe<;26MHRd>)U;g<oHTWg85=}`iOuoqd{)HE~|T054l+KekfYnvlZv?NeEx@ap|8c<2>po>+)MH;6XUiZ=G7sM|vcTj09
E~cUN8oNd_RmM*G%(y;eVL56_R7k#7U7fhzlTNaakq3+2fssC!1b7ffu-~+WoM>W~J=9$Ga+$3W(iW;=D9DKd;OYb5i;Dw5IOhQ5oc)iu`>}}q
R%bA1YKLB6dFY^U>gtE2q2@18Kax?(o#G$eBZ2u2A_|AXL=HWF7v}(U5fIgs_I$w)a3Si4bMyW9Je1fEFfzS~q#{9xP?f?s=z4t<PgD=6=t}j4
FcHQ~N|=)>g2p3+q=0v)$OIn<K=5z~pq|9?UJJBRP}4wjRXB;V<M)K(L>y!TsIYU25@n&PH>!^1d=4j!Nz|0zM53}l3#rV2XdsFhpn&yz(G9z>
hl|R4Ef~fz@XK#l5+ARhKN0C=dXwLt&cc3dvuDxj%;2)ir(Sa^bT`;_$0&7EAj3m8U|@l}1UcMf9RPGm*1%#r>x<jaZQm7QAZiFD*}@GN;e^9=
IwmJn%a@lG5N6L)3I(BHiBlBcMB_ke9R`(AupAeUpmBxv{7{1s26O5Mao4ZjSq#{Rh^2{qC-&=IK^>g~EbMbXeL^Pv5YfgGBK&6|;GyEDyV2(c
xP7C5aylZs$T+(w#w=%|H1^`hDXcBfYXA(7tUd=}8OG8b<}pHQh>x8<Q9lre#HAWE8bc5%q*0(DkxCtD31EU^P?VS?f)I2cC^_;&u${$G14RKa
P!u6TL;>>803d-}nx4hzgrIM5BcGu8Lx`b+6=&_V_T2qpI)T^BKE&CPr`X>L8+<i35^mCD!2YPu+-(-3FrOsVOwJUyL~06}%N*f!;X!EME_hJ*
E<=hp5V#Z#&WioE$=nNKKUrmpEOAgy_qPx7_U2`4V$~;LEeQ*7f&{jr>I=$fO{C!*7lx>+lgLp~QALTW=&L6AmoCbQF$`Kjl-XKtBedbBt-IyN
D^~QcDa=c<kwC%5q#j+043b(r%8e~fqFP$1qMRTS;gcstLt&6!n>DTF=dR-I6d{)6${2z`5}*mF$=24kVOr3kK`97&Pe{?$&CHx)?WTs8CJVVq
-64`512RZ>Jpt_W84p(=W@D!GAon^<$?Ew4_>i(-OgEF3NCC=mOQVP2cPLgKaARa|CVfFhJ(WZEDnIPXA-__;0S~B8?z0ezKM<(bK~LVzl2{;q
$3iJKQUhrBMvm+nfOO!Ve&0g00}f5}o#wM7_>FpEmD)>bNRXLXeJQTk$XJw<W+lUn-Bj#{CC4?;2>{w6&2DNrqbotl<g3G|4E3fxf_88k`fQ$J
1PEYHNk@CR6}<KOb}@c<8JcA{`RiL9{JxtfM}$*$IZB$L;rXVze7){sr}QEwILq34nxVc8-003rb4Mjp&CRYj+(+%)WOX?w2-u0g(YJglh!okW
W!{c-)F#;$R6)ydygfwNaG)53HrYa}ai~8y&@OgX)@YT=8gmZ!hl}P~bX8_zjj5PYG?g?rDaR8kf<52GbBs};ZYUo*921I6fVq#Kk#Vw+D0<yF
TTHT4*s42xakjmAd^p9WK33??XAH~5oXb%wl-iLACn|KOt8xmR%}v)lJH+&kI3(5$7?(~a1R_vtldf*x8VyTjYZ+5h1dL(Jm`%l^)!T##j%E^x
nnH9*QwB`d&WV(1S+j5kstP93M-pcU%jE>>99{L!)JTi<)ZJ~9$~7^x<j9g5GNnvVBUWR8dxTpPhmG0o!*-$2*L;d8GeQAmjDc;>M7)lJk=9!7
Y-qv>28C*1w+xG>cMfg8ZI?{tM_lI<p>rLD(_CytK`IR)qPHzM8<Jaet92fcT84YT+&%-{`C@=O-?kEiv6K%q=se-|iXVB=wjiXlIwO&Ymym;x
TKHNLI23+CDOTSj($MCLR!#yO804y}%e5_vCadMu=8BqnyPDF5wtZZeyeUrZ){W|=1cKmDrl(lt;5KY&u?`;VES0&`)-5KHZR+h6aW-5x222?s
C{pt7Sy3>96M-O5)C`;xyJke4k+$6MMdPyE@vNCs!6-o`6s;+#2>Xw5MYFGfU{k>gC@88{Q1<;jYXoeG4UcJqi~Q11U;}WVZS4gzNQZEk4cB}w
;Mh-jDZCW`%7?&L$=m=w!SIC-k%2z0hBV^wFx?bTH)KC2BNr{FLR!o%h%<w@nxv#oKrZm@P_FS+HaD^!au5&kPT+fP5S%PUizyLfRxL+o7Y7IT
oJ?0`b%EBYN#vb+r#MQOsAL$Gm<V;-C_N8p5C}oA1qVUk{v3K$)FNQ(H4!$4X((t>yy)A(;)tO9gZ7BjPq?ZWGk}6LV`l*XP!&NFtt?R~5YeE{
Ff<y*#B5-SC<3J=N*F4ltZt;@Q87(ZQ6SZD#<7D$TR9RFS*QXKv1Vjl1C+xYjtoU|CmLo7)|g?bCMK1(&{0|}0Bmek1c6l{tq#Tjtm#U!(##Y@
V>OZ`i2*DRbLr{YPQDq@+u>+0;w55_1)~OjRw5!B_1i|OCW@FMJH%L^sG_DRp_7{t)-e~b`jhoa&|d$ekH1z7Q}F?%ZGn&z7>tI3kwztG)@My2
N*YBF3>o=l1MMHUYOi^s2@j$ULKt2{B5df0B#J_iq$oi6VW7}qg3#d56ram-D8_P@NRojm4{z+)=OV4A(*l|b<lQR)Ob|;$M~>cPM>Gk*1mq}k
0XI6QAdm$SC8Y#|?qL``XyWQ>gy5V)ITdC)RF2vuf#81qI71ETgYl3(EZLetimt;<FlmY+FG?CjFbzZn42Ei&=9lT(<E=e#abg0T6k1&sEww?P
1PaV3QtFn>7bs@r#%h`%?h)ImtYUOG-#ddi(Gj4;nwIBlLk=<(5mOAzt6YJQVFofRWHYvNwuwRaI=a)mh7sfsw$Hq8cgiPcq8-7(Vgi;8Q;l0=
4yG{kj-V<Y&6PQ4ZS%fV0Ngtmj25oJ4sksbq3oxxzvh^TAfA*wCE4|CMNL!{PsG2%L)@N=%VMIjXvj~KY!<c$P4!8@_k%+{2hGw=jQ>Z~C}@}}
sDo`ng$RR<kkS&$Xrd;J@hOA3k`F;W=ib~l#viB<`vv~@KRAMGcp=Yr79HI%1{<r#aBcfPw?|=J`e7(NHbj~r4FC_f$ou#@8G~aHNvA~vtzyMR
q_A1aN!(sCCV*%MrcV%3hhob#miW_go?}Lycb@$655AvPN}{BsN~5F)GBG8tbB8I$iZs{`SjQ|w0AoFsx+J0r<q<>?RT33aLk3hb#|^|y-+|_G
b=<F_q3wp17=@t$Fmo^=*LyKd2~7sk#g5U7B)t*adO*1iWN9c`c)JETa)j;^C}@ysY#4}mHBQN3fvtpbfrt!ESv-)?&tW=E9|`dV5htsID0kKe
h*>->zaz`}6X=o$()6F|*YPK>@yQ0u3e<{LyHM8Cf|x9Ai&PP8v0BhT6crl+=_CqfhGy8<U_UtEP=&d;wsch%He!;-r$MI^RWyd37>c77wN`Q(
)h>|MH0mNPv=bn+A~X?bh!rG|VrfDlM9>C-a_T1wP*b7IR{PAjM1H_EGIxf7hX-r}qxoo-lv02x70DnG(m!?Eeyfy8zWu7678QSIPumcRD#~c!
c{G1O#tNW}6wNd-N>UXQNks)MM8!cuLn!-GK?6k()hN962*U3tV0(uU^<+j%*D3*uN5RYH06gs`{36aucQRGP5h0J67-{|enBf&|T57w42O|~B
Lo$BI<-j0`n{7=pRWST7qMpI~fP{2+8*&rGl9fi98d?ztRXzvZ_kAdOL_I*qNcDPIIjtEX*u_jwG)9V`VTr$ld!Qc!>>IRB&4Va9@jLej7}8Lb
+7vvsFeZkf;DE3$2mNerAHVc+6EsbY@qp}K)!cv_Pp^xNM8P5l=^wx_p~N9^nef7oMf?CA1UyaW<9~zhQ;3ASD!4vOlu(%=4$+w^g?}(;j>30$
NOfVx!pMDor2e;N{NJq;+)qA(czA=r9;bJDngV!#Lkb?kB*KY>Vu%SRhy?0$IR;2@9HrX1bUM&n%Ed6jO(g>mY-Tpm)yo|ZvH?m`DijofLHZ?3
LMh;<lAdY;e30HjLd2-S3TPq7eyI9@AnJ7*ALK)tJ$OuoJdnh*)nvhYSls>I=S4%iu$uxLKzT4D;v#|iW+aGcFXORcq#{C;$mdxNv7_)m1J(Xd
xUXW>VssTjB*76yQWZ@U5|cwqH49Wh6E#Imv50FdYWVV^c|N?j$Rc6{Q^Gp@SO`e;msCCBre{S8=*L^|Y+G$L7D%DXCo*7`0cr$&mW}p6b=5Jh
uLC&Lzy_}2!Tc-LAL#raaN7=-u5J`;vVcGzcz8W;X?e(FwuWG+q$SKQ6(oUz4|7-Yx^wX$RY)kXFq~&dA2=UJ(k!?@u4Z0;0Jov&5`#QHkGHtC
4R>~zr=THI-bT?Df(@?{L*r5jPH$9(^*SO;XB;14dh75@CkRQSCm)WBiA%p*3zl|as2@>hL%q}IA;J-6sGc6AYS56OB{FduYN6bdg*cQkDsbiN
DpC#`i(3$}gK@A}4G@#5sGm&(l%|jLR0tj^;p8A;6VNvatElpQ@cHC_7sq*@-|l@gi8g{tVb(Z!D*O+rJqucrsavVK#%dc}3{*LE)Wt$dlm~*u
S#aYE=j9FWYeJmVRT_%4LnIBunUmrlLSH;b)D&R*At)jX<%393L9E3@q8XAJB0>d%Ac%lTY9nwsUT@GqekqwIYGBV!iYT7qbu{7z<?uW$ll2ZF
J&LLL;8ZX@K-N_Lc|!y$P^5i;hCGUZC_hzSd~)HZ6(o+D`->8vVr)DuQ%hYD`roJAMerc&gFUEz2Z~?}=1X!L<S9<VC(Jfc;qp`WMJgpN2!WmI
dlw|2QY1-0pNzsifi0Bin|a_d9Kxi&B;zgtFeCt~UlYLO+%4Ra7W#QvmmX%j&L+kSy-u7?nS~zD;`wr5N$Bw0^L^}xVKf>PL`JGrWR%iA{D&iF
GSo6%SjKfVMmf!LC}Jc<2QYI^off%tO)%31kf~*HR7g^2KWokv5h5Mw$7C5IX}?w+I}tErd8ww_C!(+2AipGmItL{^Q^0V@2Ou;(F4@jz!6C#l
fqdGg4vZ=+8MfIqpn~mSY{leH0xF!`jWq`+6-BlPE19dNiQvAf9A(^Z^fgn=+TOp@Ii#H-b3kbg2hS*Y@CaegmHot{LPQBe)m3$<P4WuAWPlMA
!6hKUDFlH?i}_R7iQW<(650F^vah7};&e||E3cC_NuippsYWSU#n}O2ZBr8%A&rf&%rBvTJ^@GL(B<ix@dk;hq&(VICv5pf>xK>n!DevR4XL7v
p|*ML&~ihlZKcqi5{9T3fdCRl0!N?7hk*(KC;*7-uCZjxv#64twT!eT`3INbzB%}uPgFfoJK%RXg~T0^FO}^NLiJ9&cZo)H`5iOn$Z5505{$tM
`lxOk6qt_#rQd&IV5i~i4mgZS_bwAe5=(LU_!@eKs5hLPjtMkEL_`?IAiZr7#+0;+W0qVaJO}BA;G8$Y<x3C9MTLVD%*=*Bbq0x!lDJyb8<#kn
7%6lV$p+5frpdy)F~*9fIk8k!;WU!K%Q3kji2_+R8#c#i+#)kG8JOduOS!PuLs_*fP8%_s668qDUDhpJVY6e66cQVbBxGbTU|_<N8)Fn;l7y1L
j##Lah!RFrrP(422R8~1Ml)<0Gl+7drnDkp<Z|UlEL%&!2zWe%tWKV_(RHzn(v2u0Kr{(xQWXyU8Q}&q#^5GE_!-yqHavp;s3Y~fA`ig?IEv&?
SpxL3O-)jV00I4Ae=R{kA&=>lh=~dS?+37k+o#leVt}mSEq(o}hx5r3qoz*e#GVM`MiACSQ^F6AK+&FsYVk}Fhi)Mx+ij-ap5a5==3pSGg5tu3
GzwyZ79oltN<m<fnKDR&zSWR%6ECM`H0hEy!r^ENvl!6%kr@(B!3Gy2hXB*dySh@b&dQyg$$n1Gl^W0{T(CbG-GVY=Qxb?}3^F5xw6V0tvyI%O
SOJ{5A-b1r3l_))n>@PGmr~{ghY56OK{5ugrmZN&vn<1j&<)6mgy}rbDL$}DQqzPSXq)MSucN<TVTj~r?8ei=c`cTSK7<3L9-bElDuz=oR%XGl
fdv!4d5oqbRp@tFG@6*2Y9@>Cu?-(|>Oj3QXA=_>4N^@+MGREy6%16>1QAslVLn_`9om3=9x0>a%L~x4<BAT^LV0<oUv(;axadjR5ZX;_*m{jn
_G?(PY{=g#v{6O?k+TGZMTCf4#xu<4#W_l%3F;ou(E&I7LUjj$jy4!Qu0fQHL2(Q)zssCVl>|Ok!kVf?QJLi?|1h162Eo{XF!M?SJIMA}jE0m+
nY8a0SD+!@lnN~Vn?@k}KEz=J?Q~%R>X#@Mj5HENLCaD>3{4|QQUxGHaw!*~1BM6*0GErDT#{vI1a7O<=flb@Im^?r<RTwLMSzeB1Jn(H?&Q1!
Hu<8MhPV$-93&}Ll%S<8JdxKCNjgF8QkFsxEO>Du3}iGI6wrz7dLyytyhBB4g{sX4oSsw6Gi6w+?viKadYzlZNCiQd7c`yJHBf!m1L~kT$3Ci#
_v1Ly5M5DH^uC{_AD9xzQNYGpi$kO|ItL$D%sOd>(B;+3gvO>6!I=SM#$`(iA;Nhkxh0MT&5W8HM%h>~YO0thf+Aa(HO^w57%`#LMzZasvCDz2
9IRl;vJ!Gk$;TEW9OfkrgF9j-Db`}6nTX*50*oZxzd}JuS1QAq_(%d8nM48HDsK-%D(7|z+Xw}RFbw|J)$zsen)kGu&#B;v4i3A*Oa&aA{;zD=
!m<z^#0=AwLn;CUpcQYc4kRwKV`(#K2F7~f^0$1ra1P0hMChQU3IHi2kQ=-$0ij5q19a!9<njlpIMyp9uo61Jwp_+x8)re`opF~}iy<VKlu`|y
TqJkoQ&EKE_jnjK^Qfj10f5cK4ZA29IU>3oeg$IA8FEr#+gQV>r&6D5J)}cqRTS9kAw&I7nNwo?yB=dML2{D;#59yb_FRxmk&PFD3I=B;5Ix3l
^z%gystMr~6ao5`$n}%X#jbHk6a~yKfS?mbv062pjRBx^fO1jOK!*a`DjHURnGuIQx=z_+N(w^RaSVXRC^m&w2rrc|?{>=}QTn&k)VpjNnuxTz
W+Y}5%2IFpFG2)5>~@e198ZvV_)sBIA}G;_SGf)m%(--=MugBfU`dFE3L+y^lm$^yQA?mS6pSQQOvzFsp*6891cq(27#Koel-GXvO=6P}1W1iB
6axDYJ_X^q>ObNqeP6{sk3c7Z<AgU64~nNb@fy~4BE)AfJdE_-@d!*Zz-CM|Qp{yL!~7Bsq#)rid}Q7oj3Wx4!0zBkdm^dy5hHRi{936wjTScQ
;q<kK&?nCJ4nuEvexz9PZcUl!8EZlMLxF|HNjb}#bcIAnBWOgDHJ;{m;vYmL5b#v+3@7<#%@77%RCN<n2T$>BV>pv0G^k?+2q=vqpv1;q*8t%c
Z(JjZL8QPM;SV@CJ1U6+Yq{DtX3lTJ810N&HnplyH7qlY_BSw54UO577>bG_Bo$RbV-@CX9FGIbske)%!>~M<T<OiQ#_deInhcO}f~%#oZCQaD
nv!a&Z4F&FY82WW?ORhpHNu@NoN9>9W_N2F!ik0^Wtd2&LKsP+Vpe3NCQ_N3ymh=&N*WL~c|#&_fwK$-AsHf?M_t*H4oYDeWqXG~RUQu<9r@Lq
@4n|DM*fuJTMEsFqL2}hP*7nY$T9+ujBwWVFwvyd&H8It(KX6V;IT>EpcK*pwiQ%hgl05SGb1D<kU<jz5L-LEP-cns#^%XWDa>dHy1J3Zn!w1B
7%UJ)Lpo*>ZEpKJa2&!qLzz`q;ZPCCV{^Z0ybA&aZ2>_FN;4cz958a=Hlkc56!V_E9XELHLYTWV+rsa1G<9{&bW-JFiVdV`Lr6<Cl<Ar_6*dz#
vKnO8W<-EOgbBk42L|2NGcm|6!s|4FQfxRlf{|+-lQ2*gX($v6uLyB;d^a|bS-2$V+#(LMn$ro)nT#aN&K6?#Bb>~zkmPp|<Py^Iah%m$aV{4u
?6TomG@+z1TwGF-iJGh=p#<$XB2)}iOgF^60!>2j<<!ZkE2j>W%;|-KY?cUUY+{2GDwM-AqHPp8iGUDVhXGN3ogO55?R*?eQp_u{rU>*P+@vHH
hKSzT1c?NW<V0M8$s#ot%Pl(!M5V}*6DGMG&C`5Yl(IiZlH7<au#LljsF4EE#11(?F!zBFWK<|+@OneTV7;6jGaN=#{r!SIgXS`Mz~WCUC}WY4
EZ`_;m|9P3l1EFhs~H4jVFD4VwXBK+iC97^4F!sV%*M=HD^w=GT52NM%{7B1;CRU-lr+7(sy~I`xKe&JPcC(^GeUSI)71|ND0od=XKhB81?D<@
;Nh4`VhA*^dX5!z2}#vX@qC`i&|dv137~1BhNv271|T*u2@K0K^9AW1x&w8#*z1N1M<{85MPRyyq){bI!K*Zw%uOZ1E=Xe(w<-&UBm_W)m1)s&
=nWSR94Ly?bAzC&!whl^ZaI+!F)<Q~RAWrcwM}I()<^+?D9VE7WX08$ats7RNSfAM9L%NEVJToxC}aX)9+<<?rFkbu-BO}RK}u56B?6tJ(RV%K
LIr9d>uZ<{b7^>6i{U6KMu4D+3PrEnRY6oHmPjb2C=!sVgn%FhCE`8Z`1A1D#$9|P3&2y$bfqYqh~fjlbyfc;5^gv6Sna^ZBOx28!_aTPj=POa
X+2Za5Iq6}(h5X~)d&Ru6s;<kcp|{IQ$QYy90#HHf{uhk;5#bRyNtxKnJTE2)pbZ6q@Y6+2oQvWB4`!jsBlaU5<sDoK0)Em88s^UA@2k2?qLaE
Nvl)gBnpJ~0KZm%4j4c=i9a~W5w1H!tw}@qfCxmyQWQlI`e#irLq&`xjXE#0C}<XgmXeAHn1+C+l9GdyrBJS0&YeVVb7;(z)R09@1r;$v(I%6r
4Jk@#0<1)``uUeQObno<nM#%_LI<q|V3J`73`R3DW-8DiQs{vJ8K~;ekie5rB*RQfRl^CPC}}9BhY}j2POD2mb<ImuOe8}<M1>Df=rrg$h0qk5
LqW*W2PF>>1}YH2l_H7)hnYPOm;faRdk}&{$JnX$uoMgM$ZJcYySGQXSZX@+b(Tqmymn%OAdDqjR4SE%vaDdL3$ei}XBjF=Rw@+?h=my>stqHI
hMM75NF7K4`2pGY&o&|r1Wq(YN^uiV#Ri<<#?D$mq;?}XU0|^VSc6TcL1M)ONsBt85aLP#F^1b?M$A?;;fotH7B<xE8O0ivnKD4)dJ~YEOhLgo
hxw#L*ge^qQt}9Fn+bq{+f@k{XsQQUl4(PdH0ml+*$p8`G=(q~1jtf_01XI~l$68+NVE`229eMmEF9*^_$tQy6x=?ZQz7y6GJFu4`661nYX-+-
UyeZ5#)LvyGZPd?q+oc7DjGm?I!o5@3J&pHU~r~E9VNWI`x1HlF_wIR2amMOgPUC+vusTX{R58s;v!{hM$?^R&|yj-p=e4#^bH<=hilo|n}>K{
VF*|@H;It@-Jl{FWAl;%zb_-^YW6+)W4}%g@?r!ctB-%{1kMO3pn@vI6k#JlSL9cW=9FBe1QxJRw#Ak(1P+}J-)3C*aAc`~iHS%ASvL#3m8OS)
hKJ<-7<4~KZYYvgQV2Spz&-CGh51OQX-tkw0gMS1Aw?zvR~T>|*cx&fY++->9>w>E;QvA-6cZ8@6iG}3%pTX+fOsn>xOhSEgu~Ln`vAczr}v@t
fUyCG3I&K*xS$`ZNMJ*#fv2E>#JLFyoK*v3RRIkoUp!z`(^#UEJ*Vy{U@BT93R5AV${wJLBvDED{Wv}<7L)G8p%)Qj>MHDHh|qNbF%(#ebkmfA
X`*6j#f)QgIwl*Zqx71dA5Vnt1_7_uoP9}Bwzi8=O@m@WcNa+hC?_98q*`2jav2F>BBYRGB<kVN7e+A4MH_7IU>9);rtBo!@T3(@2K*GAi86)k
ZTrpS7{WcaH;uYFDd7oifpH)d0MHcC+?|qElY&Xy2<kffMf#LKU{tB|RrjA04x)FR5JTiPK1Akm4TrcKuJSSuiS3v7b`N1bt!@xJlb{%l-!L7M
?un(pel!vnk$i`r&kI7C><^qAWFhLHzTK`JM3PK|1twg%qJaKOO%wq_ye;iw)sW&q93m#7I@pMrL6#tbfGIkF(2+#ZMI{<d6f(j`EyED>r*6V|
;ke_zZV=!?o08!Of=c9Mqs*sa0CKx50}&k)i8yvi9_})P5gwu+azH0Tw&~+C7?#_YF%}e6Sscrg&qc_B<3*4`D+yCZlLr(*C}oRWF~bFy9L7O1
lE=uI4Wo<{bZq`;W5;Eic5*wzu5rauBIz|7N+XPOm~yJX7Ic%?#G?=50UMg4ZK$ZCHIhgN=+gm}4-J4!=?HB-d&)wBhhf2jC7Pm|m%Q8ndHKqM
6oQfX;m%E*lDr=veiA=t&h=3bo$7+G-g=P{@R1T>1B(6wLl8Uz2ZH=N7@<lECK4c}C`pDPNR*(7S_&3~4K5&|8j6Twswt`>ilUtcVJRsZDQU!k
m`X^B1}aKvD}<Pnk^sC<uh8*>1#2i8QKV=pfUo6%&k}}J5cx<rI-sAG6XfJN_!YgeEho}3@xWiDm8|?YI3ghsdr3hAV6toT9`oqK>4)t1X7i-u
@bF@!h-COlkB%@!CF;RK>6kjG#LR37q9hKw1acYJ1KoR|M+Bt-R0bFY->|#UPeYJ(xSNcQMcH~vg)|W<NCBUe9${>m91k~m5hlu-fa)kf+}=&Y
)^7LfA#g=f4iuHNsMDf@1JCm?oGO^&QaFQ7AvR{~Z8p@jHEcO08VV?=%SIiHuA)k1Wk>c&69P#r1pss0b7j3UgyFiiC-Kt7)2V_AWyr-%ttHZA
#YUNhF@l#0V*@Gl$_LPY!b}n`kZ&_4C)EtQjt*FgV9h!st<g?C6!?N_Rq%e`fpCC-7rS4^9?pOT=2%>T_(pIB17i{sBN7roE*VVA3i`UjI=ZnZ
$Xy)Fx7_c^xjS-U+bRi|3Op>`b46Q@rI!d-4)S1_E+}-rvSbVO=u)AlX3SRNRhef*<Vl9D5pnE7LT-ux5I~Ip18%p3vCJf=hBv!|MWCQa<Y)o2
l<^-U<VG9J)JL3Yu5DtY1XBjJvo;D?rW!3$Z|$aDWUs#tZ@JQAKXkA$>x43A?48n)9m?9QyavE-4bsd(=Wq}@Ioz5%946ogWUds`9z|6V)(9h{
i}qMK2w^9t3%4hVn6goE&M0DPcHNmFaukNUw;ErkS6wiBdUw0Ko=N!RT0$g*iHTquK_Xb0B!p>TS&keH06M3rOHoBIK~hs86wEsO+6K2lNH`$!
Q2mS{flcnn^w~NirY!OpN+ZJ5NPRuWvQ<OB+R9WaQ6hsljm(^!XMbV0J{ar{GJ9l5QwysOMnz==Z&3pRia`=-1(am+ARdQOAZR&0@HQSh&YADC
!99v^LyGu9H<(~lJND>oGsz`|WP*gH5moEuGGj$Ljw@Q!*C(7x<_3ouNDo;%U_xp|>?MW<DjKF>i6}{`WTYbfTOx3TgUUuYMHbjFRi`x%cUu5Z
p@4y!^cPLMyYV0dJa*o1*y~FIrDc>fMu|R5o{sEPI~Y;uPg8lnI643T^n25q3cCjTlu<dj!=d91u+W}9=1J>Sh{Uc5#8Vhl@J_pofvEwb%;utU
E(a9(zHd>7VxucfvybWkQYa{%kjQ<4eRUeHeG|jXe2f%fqY98c2n+z1TsTjH;{X^|K*A2nKX1r7+(>`|IuZ>9^8t9MdG**0L4evT;ByZ@*7NiL
JKPEv5-9N}xjeA!qHo?th(jUo6b2jTfSrZ3g;BnBn^a((om3Gz+eD!i2N`W)!AQ{3Ytxt>3}7^vtE6yig^LrQVhnYS3CU<}lGfNV<z{9QhISOB
G)^)Yr~=qPqO$=)L6{5>$PrADD>9%-HjF7qLo~dTRK-a`RSfe1h=772C}^W~a)UzQi77}TU@ug!ChV%Jx=b!zRKZ1>8@wDO=NK``is7+Q!g4|d
L;Cs-Cn_$8Gfjptgh_SBGff86CS??$j4Wm$X=WiN6^e>AR!S>tMLa`?4kazKprU7xa?{I=B<N#?(ALE64zVK-5_IS}lTpY@9VCdLjap)HqUcB(
a76`^7$~JDIfI7DgxCU|07z?MaY9JMinb(_g-J+IZ_D}lFCnYia|xm45yg^<8DwT60;Vddh$^CjiCCDF7>IyB8KQmRlz509`DuIHx~~^tz$w}E
9|MfH)h02A@{!TPIe#C!yc6WB0j;sKhTd(-(Lq2#G_i(U&4$NA+5%%Y-L419Lxd($nC@^*1%i(YF4@u9jq%|RZXO8;lW3t5qANctS-z-Yh?E&c
x6hfTf%uFD^vT737&N92$f~_y7v>6V4dqAd1MVO&&Z!kFU>EWvXc0&VW<~6t5d@<?g*<V{4*i@6Wmo~Djn@+hnzJ2d66|ScBUlKiAPizlb%qxN
oM3brIlx{@^(n$aj!C)5;PD`-Bm!_X!32$LOpe1!ZMhsUq)?%ofuW9!Wl@Het*jADjI{7IeV|Y@r3{isV;FM@;Pe%9ldVQ4%@fCAlO;t%GI+s>
?V)On2eL2Vdmc{=liA?U2*pkb+b8GFam1O87OkCq`-s;htq;Y*{BAE$^F3%=>wT%34J)S%xZKtkKX8Y%PjZ|SBk!6*CWVL!R$sHoD-w7N_jE1}
7+gMOhrJ?%&x{KVgZ0VvfpegGd8W?CXKl++rBGI*3>()d@_^(?%Y(OQpIppRJ@8rfAzil&fMJfq27+yq;4_r`_Ee0ANH|vh0qS>(2A~goBG8Hc
h)@Z?67-;zlGvjkqGRZrA}#U-jT9*VL7HljXoylTZV`}K{_MA^h5^uoJ-@0zk)~!S7PtojI~hUL6JZDlh$Mitc^1*9&I{`kvi(MYqXzVO@80)*
0`D_b&_4t6L&O0{(Jc?T0h1{#RI-6V5CtdVqJT+oB2qG=+$Tl-PzN7GIUh{@N-7^*AnZZcVDILL(4lGfn~(?2KmhOw1Kl_6KKchK1V0<`3Kb2$
{O%4je>!~09g~uN6f=2HrH3!d5jtp;*g>?g9i=SP`*RqHH?&$(Rw8Tg4_P6a*(vCBrwQF4J@gs9r4(laHt>1PZ_Z|-#e=j7o%t^bZ3Hbv1c<3^
nEyAv0DHdwsu>h10z!a=UwRRj@=8r2KoZLZB>^xL15!c~MN>jhl~ANiNG28m{kq8#(Ej<;O;kk^Q7tGEK=72qBtm4`s+OsysZxpnpopQJkkSxK
6G#M9F*V3B3BrhYBJyY&ph_7DXo`v^NPwgQn1zW70)Sqi9r!fW)&QUh6hcst8W1Xzf4(O;8kvTYC9<hRN-0E?ucDCTI!Hhv0zJd{i9wYf?)$-u
&lI#JWbaDTS0VCqC7dVJh9GXxpAE+Xp=}~kHGX-(2XYWR;xPiCz7)xQMj|6j5rT(EVyt6xXyXyGC2c7oEhrxct#7Bkk6lh=iSvG6T+HT(fnw%o
%=R~QoQcebOy{ZA?7b59CB0LZPcIgPHdaj`P>KNC1%XmiL?t3n_imF$zfEu?aI#~WVpYWM?kagTCoHvZlmkqiCy)1);FKW<)vb3Wd-jYbkkFp{
Wqz?ZemIlP=6lv~^}?E~FHc**f4JTYHSS4PIO1)}CL&vu;JL09$doJYJVJ;%=JQL1G`z<`MmC2nK2<fzb*fVt+knz7D0echiHl*~mutSWcZ9=Y
>B@!CP}@h7&Av}{&p4Nw)bnOV%yqol=I3?Q4pc5iFheFBXN%%W7g^si#iOTP*LB2grMg?|on}i5mr3)%UkdT+>s7>MT?Z~}IV75N@Vc2z+9hji
na!zO8+$Sy-B|K-Af-rV)=Wx?w=)369|^)rc;jmLbf$6m=oG$lnzgPaOO{uHtx(|Bf&<_IL;$;m7aCHa$fSDrlGG8@;zuZc{LU#nW}-#{5aUx{
t|C%O`g0axvDc(dwGlke>FTyp?_Km^Vo<vg?qSq~z~Jv9RRGg~{f*!Q^`Z#XSV2XN1r}TtTDlX6`l2kR9s(3J&vYC5D_i>RpnS=~T)I6R-nhn+
;pmus<TPDekkMUFz?BrB<q=SX`|~NN>S{;Z#Tu$iE4h^f3x^J(AT#{FHD@;3IZ?lo&qyjEZ%^eTU1F)H4RNdIGY5^L>rYft4Y+k~EUHw@En1%y
Le2fFe+#S{(ZXiX)CDLGP(7s_qq!EG`ClA4#8En0IDNT-D={}|mV(GBDYqge%Z<8_ZVz@(%kJ=)7}3%tB%&&co3%|&xqLN(d*l`udLDi{@DwcZ
aqOGXHq6Easu~9PyuYd}h>N|zk)kbF*x_*HN>KvgakX>L3JiI9DT^GW=BM@yE?ZUW>$yH`;9iAy0v8d8Sl0p;HPu3vG@_Gp9;ugh^=@Gy*w;%S
Fsvm75vcCBb-J81*F0RrAh?!ThHBOM;S*X>^{m;nERKznHzn<%<S3L4DN@wAlFFDP7-D9@n&XT%bQ>-lDL}a_p6|Q|Ma#a)-(nJI<fAm(QKV_G
L95P_xPe+u$wJJq6`}LWSyp#dvYNGGA)VHxa!tP^FPG;gi`8gxR9uQ?ETxhn6ftd!fW8fNDBU)BZ6<M&xp4Wp;_&5mqlA4BX;v$d3Y}LaT&b}!
%Su;D@xx5hCt8-yiOqSKX2K=lo8%nU#t;j|3}ciVrvu9IhmQKiDZQ-oO(rEEAa##h4UVdAUhbw-G~)uBvn1NNc6dov%M~sq>9|WJK3o)vem?T<
Iw}p4Sf<_OYdS?}OcG}!dTld_5|fNhdtoBetXjHBxomRvExAfWDB)7en3riGjBZKFp0$)q)$^xRDQ4!IhMUmQ5|k+&6sgNoDolJ;VpTIO4eCe7
V++?*!8hw^Cl=07X=@94E=5vvbmAi#l;)JSik!4(cg;5I+c)O-yO;flaQD#ktECosWQ%SCn&#o_r7l)ZG$?*JA)pQsYE_AI8k36DoeNn~w!p3i
UpW$uWT~bbs^Xd@3JL|m8lF}VvNz7<3N6Hmh@~5yPDHcDz$FA5nUj|G3$4@?x_2oi%`T~pNf<V*7qnm~g7|ieTR3AVH=wCls$%Mt(Bd>z9WY`b
QHi!%G$7UMZi-vUrxj|K1@SGtNp$tIB_v7)t7OGs@nTQ{s6i?YH+&g<)FfvNq(WD$xh^c}TDo@5RIQHSB}cYkV!gStvxh?}5~d}LT%t*gxk53H
lvWcLQF2V1T1E=xC-qzuIMyki-j#WI!>jT}OK=c!*bQFkDe7Bpb8uCW5o85O;Iw0A(B`K}u+Waqfh_Zho&$yG-uu3n!IK|d<n?m(19K8c8Kx2R
f{^2vA>(7<!P94C$*fcpM8jRyk`{R9H3UM^*<-X<7WL`gVa~`oNaP$?l29NTxwr+2z*P>ph8^t33i4!}NVpV<ZJA_{5n6~>3c0Qyn%8W2>zVu4
8RWj+R{O~ET-m<v3qlgcLx4~y6mPd1LWiM`U4~*PrrbF5(!^=N@O_FDS2hj>9L70dkeI}iZYuWVuP$qYOq!QIEh*_;A;(Q84o>ThbD(Rbe<<8`
=xsc6-(}E8b~G=b2h~c51+W9ian|Fd1n|!V%{_Dce#(qNh=+sdlBG#Zo_Wei)?&Mco|{%J9-fi}T3Q_IU2J5diO+GXjm2WB5XUA>ij+%m+Dt+Q
^raG_(nO(Jp*+#RZ!<RPw-P4^TbWJDx+Ymsj4kBNn6)oatC$*o-5F9!gtVm>>ou+Fw-qSd_KTB+yi&`jp{!qSAp0K&(J?QmLS%#7jP&IUym6R)
OZ$8gQP7CEFmOQQqd+*KfY^x?lLVWLxOk)n!;%=-GGR;*^<Mvg{E7SQ8b2qPJKOSt`HHvz;m-MSh^92+I#E+~(LM)=czuOT9ed(tB7+#g21@;@
(d9nwnSkZGX}yI(f&w(JTa$GO2ujRrNk0X;cG?ZSL(?6A>cE`|A_D<n?lNQfbD^RV)S)tUo=isoBa&#g<aG#KEGG$3NX=;4FmNxnJ40HglO5ZN
Eku)W;z~6KB9GXJ`0>}Uab(K6^kd+g$WLItIuDk@02rcvm4_8A3>#t+gY|7i6eUbe5fe*8NLYtVj7tzUz-gMASeB58G&zE)sv;VBuyQeDWvUu!
S}3BLN)!9IO%zhZ6s$;B_<K@OFccvW&{Y8uK{G@|R3z0$R)Q*^pbCfyl$aVSn3Gz7s!14%B#z-Nka;7@jz*Nkl!Qor`#oUNQb{zER6z$@6u|`F
JUSwxl%=AY3KOC<WZ{#NH4+*f5fso+#DggXS5cFz0Y?hi0wf}Ohd_M<4W3^#{k!vl?!K}tEm^`B)6y{X)D5=iLmC_zP}uTR+-ap#TTUq=DlbF~
xyY1rR@+)8HYQ6*Q4unjh<MqgW>u9cO2HT^2C}hF?Ni5Vq*JkMG)`dLWH`U?X_T63S_!Ewu}+iAxR}N`?9nGCimx(j7Kqlt)s@RAC>fw>O9`w6
(?^CFnxzv>Gce1R$g0VW8bqiQ0Wi8MG-BCc-A5Rr3g|6BRK-0ThuRp+A;LiQ0+mP}_LwH2&yadUr-@I25aJ<{>(IO}>oKHp<=zLA9LkxXt?y0I
zBNS+m6L4Su~GyEr0%&g+{MVaWLc3hEYvq6CU{!8ykmrfLlTfJ$)F>Vm?SZg0%Ket*u;W`L?i?T+)N^f)tL+=z;c%36-$McrUoWl%tTl*f;n1?
n@%ZdW@66`o&$>$_09^Gsd|LzSp$McB^@B?aS5XON83D(Tc&Z%h%p+VC|f>Q5XTsM<d9|zo{3!+pBT#Y9V3={lNARhwFlH8CwHawDE6i<oOp^g
Jd9&x+~T9yy>t*=TJn?B;-K$@KVJ{VA8zTmw9D+13^Y|nF~xZIe7I{);-;eyeoRy|4D0B@NHLQ({A^Jffa+LsbwO7S8PY`4TFQ!A(&hH1ZLk4R
a#=<p*|7~Kw8!W4U%dOQlZug~B21_e45>)cX~YbHgV9VfI6+^)P^gI)CS@qWn8;5I%z=POhLtwRv{o%4Ed+3E2<0;H!%3l&R&$)Q2r(8BV>PU5
1~^j6vNGeDh+!y&F>7sX&8c*1<_aasm<h3lM9OMivrI%zu}+S;vBKHQWh<}?mjc@WIhk5nFxc)w$8#=G(oZ6gol^6S<g^D+9TJB(jM0f`C`uZ0
mm|%_W=WDegIF_T8cdO~bcPd-oMRTDNhIXvWDR3L$4r<Ia7m6X5QT!$ib#hh3K;}}5MVD85d|@U0vOUMi*qt?*aib)HwZXF1|)()f~rD50Es}1
HI_2rkhFtABbC-<#3(ye;=tW8k%S&K%$X7xhOL>Rj+tibaM8qrhHM)fQ6k2+J8~dEa*W|-X2&q4TY}?8S|!^<1hH@t!6}03)}}Lcg@!YEtajuy
EIBz0lQfYXX*Wdmb<+_<Ma^y;)5{QKmL(w!><KU&CQb(!IDm4jL%}jQ6F7t6_C3$>EKjno95=|>JVr`^fT$`*#BQo+xs)`5WAn_yh_0x5=U@cH
SerIqc7Jr~v|jArDH#?a<{oO^6Hdd7j#-FdfYP$4#d6|%uAEs>L=fUEjdwif@A|~NNBKQGRe5C4Q7P@QMfh#|BQxKSOe%eA<g{02LyS^1fl~}Y
*wh>dc<x@_3D#DEDpFwqhzeR2rJ)nKz@6I~X`et%&h!lw67w<~<n^YLxHTd)!-}F7WwE6ydt8}4w>t-c1pwB=Isx|nl;`}|0R=yVw)n4&SI|LA
f}F@7b+q*^AiR-KKhy$_gGV2!C@5O;P8G0W6rf#2Nrb@Qp-8Ub?>n;cUa;QdgV)7^kftTlCVS^&0J<|BBC`pksU!=Aanf8Y4Ky1~4gN_oa59pJ
p1S>!B_sn=Y&F+&A*A7kI56z?dC_*Wi=9xWsx^ikjv$o?MwO_HO&qqZmZN4e){xRJ!mym8f!9_WInAK!dm|97;)0F|_l+J96WaBa(g1p_fEfa4
fD#;c+l^$TwaB3DM;bIPBUzl|mfEfBNT5)HIGQbDkP?G5N<_*H^232a!`a0eg+ttPJW*tiFn3!-8xh@-x+OS_nUjcxD{=;qT@)kEUF2*_FGutZ
tJRolCJPQPg0{CyAaKPxLWI-sPRdi?$6U_sP~KrYlbViso_CUtvF-eQ1xG0^OrjDOH9c3A$$e`GvM904NS$hrCGFn)DV1B6DQg-<K$Op%^N}XQ
chfVwI;>H7INa{cH0`;P1f}8?STTWUO=~9$Hf7m^XAXDf2LduZW@BZ&IytvHz&hlXQIim?%28bBo%&hPnC$HGnzu<%Sqwr^Q!}lQ<in=jH4gd0
3FAYjF%mprxnQd84IKl0%0<3Xn456op(UFpSg4azoCRD_Ovosy+O^GSki`<mg3%+3NH0{;gyx?H4Isg6r4>o86S{(cRVkz{O1E*$<^$53q=qPH
O-zb$&rUIEVmU*u9QC=F<Z}*nT&cG?mv);;069`8b6OG{UF#JEC$eR0T4lB^-*rfgF649EfVTa%Ql*_I3zk|mwxC?`I!7+2l@Y><(y3}wM0SYf
M4YwbIHr_xnk3_bx;ozc<BMh}(|C+QIlCs7G@HLF61qbTsObSFnNxEKLAyA+zScH`>S@tJlwyq|tznhhnPyJZl?4a{-7zMf*wM*Dq|z1%rPiip
M$iPNgQwqJLB=P0baalALPt(JE`)Va*+Yot<cOsZ#Sm5TUF2Dml(^%Hl9zdzLqu&x>B<rh5xyS{!O}59M)8LTLNTcENU<_5Fk6uATqq9L7(EMu
n^a^95do-bWe~Cg9=LF2x7oY^^AD4=f!w_Z4XN!FPfQ1%v66-pIWZ~{4W^5@nI#7;+_MyH#NcQ|n>vD54cH@(EIYTwEopO(l5l{`ebnjDyP6c8
GRcZOl~AS#)({Bmx~$qgIjbh4h*oDf5b(Av2~epDj!jM85L1?EgVvLjo(uzF?3*UY8^&p!T7YajwT3#&!0*wZplCpm6{hjTjW%$oB`Ae=$s?zw
BOW3uijJIe8nzBr?%||z;KNlfM;@{hqb5TH-cItJ!-;2K0`<o9r*^9X0J`n7aou+a$ij6AW>QQdD9V)$kUJeSrE6DGW`N=t9tRNac<Alm=3M%Q
B785)yqLi|-FT;&0PH;K1KoNLX6vHX6F?rz0T9^Oj8}s_yu}AS0Qe$GY{b|+fYIDz+cA9OKsPC?({b)qc1Ba&U>A@fz3;+dMDNh%RP!AG0N?>2
d?4Z>lp-mJDWIu<h=@Xf5rrU#1c87^WJn|v^c+W*)IA+Clo5LpY1;)`P#UHvWJ%bhiK26zGZj)wXew!oU@;WLG(v$11R=#79MFT&RD64#U8_-c
O&YYEt7udakq}|VU~Xu(g)W<5W5;4cQbwB+%!3Mr0iS#sG`A{cKuXs*65b)@Dy;x5ASO5-Tm{U+83v$;f_~CEl42JS!%B1415uPt%PMF$&mGVm
k?;=3xEy&yh>{%*3}`TYa&%7a<P(Zu5axD*AOaW(BnY5rCT3WeieZ!>C1MF5om@!SCsuN7jDzRd=1nHXuV$L6U2B`1&I|JUa(s`LUf&L++-`S=
<{x$g&ja}-vDJNK3JMM32FbR<Nw&GkIw?3cM0hH8lv)qH0PrC?g@IOIL`EL&A(;Uf4pM_Q>R3u_6om55iOLT!fls420OaVV0|v%}_7UYKQ;UOT
I**k=dsOCX7UEq@(s+ZaJCmQg)#4mZ<u*yxF-+n<^Om1moZF_>#<&kfD$ucT7}6BTWms1k#CN?N>TzvNU|w91+s9Q0mqh6y;~`@i6v6mGm+1+L
QamsmflQeYBz$^3QZ*BYCW9-JtRdw*#d-npq9)P6$-7YWK=3R0uJ$BiNEg3$HdE$c59dfq6*xVFI~*D$nF`79rL&L<Xb(C1IMzjA&sr4eSUn0<
3qxX<XuA7Q*)T|)2T+43Lk?!2PC6L9FIm#`*9o6Q#DPR@!@DT`vK`7auS6Ylo9n*byFq3lu)Cb*8x4>@4Q53Xp?HB>Zzlwq0xx65f<<V`EiF+$
cMq)9b7MtP6I_Pr^`kmb(26uqG*2TOB?5`lm^mF`s`HEif-OSLNq~iIl#gm3djk`&v4S1Tn}q_~0+j}u%YgW@CB+U!JFFJ;VR;Q@d{Pn$bps<5
mH^=EW{DKk?O=-2E)b%(JEurZG4WmFginJU>!)zVJd-e8F`_LDTX{T7iQLCBNTnlbD6&;)6H-jqb-`nAH*#GhfeYMAq={tl4z1ag1>2r=u$vC!
KzfM6L~DjXnAKHOM-wnBY*dJVMz^q{!r`2V9IbIenMRaG7ov4EQ0Iu|Od^)YlBlF4(PhI$jWdTN!UPFM_>);=qGeRuo2F9;iBJj<8$;0m!t!h^
u!JTU;Ij82;pmdO8FRp%0vHU+c*ykjbOD2#4bB)l(XsIc6{uyf8gRxyh+<G`4I?yMNx7WKi85L&MhL*?a>2m8lzO_t@rO2M<2241?R9ug#J4!y
$jQ9zHZU2vH7Pq-DvQWT(~!uLKO}!l4&&AZKsoe|kUkE_wGM#%_o#vRyW3T5SM&MBk|CywAfV&1g+EuD>Ju%Wa(D%VpEFt~r6<4!K;QK9`1t!^
`rBU-4@~K;!-o|y$l>nMG>`0I@$3fxng(Ku21BB)fdHNYc;N$@i-8Ym_C7e%(_7PuB_xz>6-3ey(?k_O%*{eW5JN%~r7J{4$`VRME(L{D`wn~q
ifRXCbqDJW1m-4)r(bYyDkK)Bf`XzZV3qL7hAJskSd5>a%N<J*GeL_)kZOV33!;L7(6j_>g#^kP9WI?XB^(E1A|u5FAu@CjZ~)-}^hc^G(g5}a
(Hwv&<dTH?Gp}48mPB>;WX5c<nk-OmWj=6Wr*YC{Sog{Zlse97s!nX*-EAEVcLprRm6;g<fMIiL(#e?7O!(7;*i8*zm@ZCZ8W!7N*mS`Y_CjLW
U+v3Chebus!GKd7aqUF$HO;?c><I40x|A9@0}0LS>i)G2QIH884V_(dfgSeEQXDd9{CT(mX@CR|wGXvVyMyGDN4om-!T7%{yL4(#FV)&R&L^Yd
a~{L*SNWvCo47}X5fI(JXMuO}EaxS0#Bgy~U;xpaOh8Zcjt3AVg`g489*UZpri}ru6D+^nd+<NYycFO+W9Bc`9s7^C$&f7JM*-fS1fGpU?nx>!
N8Exc=`1lSh@~V-(@hi$M8rx^kbStrJ-E_EG)hGg)!4upa6AWvT!%7W&Lz@K2O|kl9mt-kW%iBQ)Tt*YU~C8x03^yG2&$-vo+smy_I?NI$o=rl
@<Pq=Wy>lEgwaY>MMN;+*>=?|ihf{;)Q>u}Gm5q~i)O?$1pz=#44L#(*UPrwvuO@;GjPp=U(zu4hj<Spz+nKwsYnuWM=y^5ZtiM3lN%UW43t2X
LP0x>4nrf*7G5N!uJGBwbk}kP2^9qaKyt(yM@qT_N|XVuI!$Rpw9%!YQy4O4C@2DuX$Yaz>l&Uo?t+~bd@NO|<7HRSiMy6r!-BuJ(jVJ9hjdaY
76^6?h6v)J9AYYtczPJYeGS{d`lQqnWQQ1@;p0q9K~pm|6cr2vW$(rhlAy;3CMbxbE7uG80!X;U2~!%|L5!N`ln#YSGF5226maD?`5}?%C{bL(
e4fUFQzmrD_r-BJf+8%zg9iabc&>rKTT{nm%&ty-%eO-UyC$hy82ltPlXZxo;nVbI8{Vs)f_bo^5PT&leW}GAD?uuUARQpEBoQg>WN1+%L>$Ug
l0+#K!z<Mt5@`ki1JJku*+DBn1p=?s0`EC{Fn&CM5xDn4K&3C#T5*vDq3-BYrl2&CI?J#W>BXTIo~kOd^v&@R0mdrfsC!^t<wIO=EmpUzl=YQr
aLF>U+|<oWq0|mRG;UyUStMyBk^rfKFxjp$HfUNe5IBokiOV!Ib^*1dHndR0DC*vDyx8kgEuo60A&Do9cXuj@rArD+Dn(JeClIP4G|H)Sr&DN5
gp8T0iEidmg&QtS6FE%zhn-#C3who2op{~wdqcIA))uzOY62z~o!0Iqj*#91B<V0oJ1h|wK_!w*G10LajmF@J+yW=cm^(ZnK8KP1A7|6(8(SMu
YiSUpFS)lc%o;Rmj#7$G--L!y{l8b%{bs3!d;`JB;qru8WfQ0y5{m6CLX;xXt_Y<Aw}FoX$qRwu1qCOn02~Pb1JwY}m?Q7Unuuy50o`Ta6sJx1
rgR{q_QQ%Up8}i*zA_u^d}c|X%dlX5y)nw7L2bWgsCg!l?lgXNCOwUki8}F@_6J3W^5#56AEr!W2L!GeF&=D4v;;sE0YFt7Xt9-hU4LXK6LbkT
&&Ln@e1GfvzmB6L{QuYN{~xIPmVU?mKL0r<(ep>sPn~b@`8-#<KlcYC?*t5pnMTs82@N8r+@VC(e-Gvr8XT~%#B-<c8LWxkWbi&qE7$WoR6WdE
DKR9e!}q)47Rf#H5b(i?{?Q5e;pP-opc(?)f|%g#oW6CO$^Sb4GyIO!ALg2xKkL)*95Yd-&V@G`%Q*~(vo73ql1)g!&9BB0Su@y8(j)P#fno#&
;?_FhzYUfqaC)8y2tEp+mG8v9qB+fK++7%q79f$tfg*`fr@EP`(`^}b@8WSdc0Jz0KSB6KMO9HvEK>y`=bp!zviZK%`%~^ttoyM?&y&u5zy1H8
hy0$G&-vc3+duH0|J?I=|5wfTeBOUQj(b1;F64@Ep&{Q2xo7
"""
