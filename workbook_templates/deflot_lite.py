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
    folder = Path(tempfile.gettempdir(), "deflot-lite-c6101d03")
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
LRx4!F+o`-Q(2pL=SKjw)8GAI5P$#w|NsC0|G)qL|8PPWAPPJ*_MQPy0AU)NzS)PQ>;t{(=+;VA8aL6L6<cNC01e&PX>n8l01asF`g!e*K-*CS
l8UB{eKfxJQn@Qzea~>fJwQ_<G}qD2Vwc_PwY;{|Ew;8^`|b~^SJsBwqKw;bv*ZonJSj-^p4;yOo`vVwz~QxhbS}mU4Vr*@0M$r$TGQ)n-0-2z
Kv>09rjlgIC{Yzclz;#L08jt`0003cwGXd$>VPN#=&C8u0009`051E5tJ-=~PV3tV**!W6dJj7LD_<&*`{hgA+Ta>q`h6UX@Ok0rzTSPSb{l6q
7kiZI_Dexjwh7ywUg=$|!PM0qDN+DX0Y>@n3()r9YId_#R=%!eyJGIz*h6!U`VB!)sZft*+V{Nb@M73*-8*TOfuPkEtw55=qK`<bR>JM>4(tuK
*0xsOcgz$W000004?qc%%T7HMFaw@;<Lk-K0$aOX+1zLa*zUpHDqmm^ROvRC+Z={Ov9|03r#8xHErc|z_)goAM|*I)FuEPnDb0n(*4~F*nzoxV
&e{&Xx;s^dLuDB^wYk+IM?%|fpI*A|(X*?zM216d_ki?!EtbcibF_xgBCHTqA~4g}ba!xV-AglNW&j#c&}mU+?(4FGvAw&1rJ4440FVfQK#(W_
OPejQQrESa$N(`?uAg0@u52eEMy-rTXx~8k_8K*a6i|wLVRLg)%%*l|t!oZl_6Hp9?jL-~6WXxbAZp7kW>PN>iu-V$@1H~N8fYL85FwzMH8Nxq
CWcKK2+1*|dYYaRW~NOBLqHk;0F=lg1VjizVHG`3dQVk7C#3eIU<QVOLm<e>kiiU?nqUADH6)QeQG+R|;HRkdJfVq+ngdfuq}oBJsCc7IG#MHI
01W`fpoFAE5KSgbnwV)*ew6hmsCsI8o~DM>WErRc0000002%=bh(IPlOn^khO)#395L0S;VkXH0YH6SvWHJB%10W>QNFaeUXhwijQ^}@9Hly^@
N_uIe12q}}>SzD}003w`zDONT-fP<1Ue!am=zF@)b@pt_wIfYYu+>P@@eg5I5SU>Le(%*9d$j#0NN~~ZXrqk>yJMz{yPNCnW|{r#QBu=|X}Yww
p2F}YQ@uecwTAj<e@+sTk4V)Aor*do)Bc1#9Kyr}G=))JZ8cO=`B-C?2-ZsQl|)Az24m8d7Hj(RB7!K+h<Lkkb{L4F_Oh?|EkpU5BeHkE;h6-j
f~~O9vpD!u6g1NOGGrIVo${f-CC1kHxMeEQ-t^R)>u#*lq91xWk8YrEsr$>?;#-wG;Q3IL4!h8MMWm$+PBy;{w#AA9$NKrqVk)l|?w6*rWn+B|
oA@_K?Qg4N9jm{c)zomadvvf^iBy>+xg_<>o_(rI#2QeR>5|$-HYAWVROw2jH3RBxP=R`EwCOY&%*U;!AeIYJEirAhw#$ekL{&uh+?^AbG{ZKt
QX@S3-80$Pd8be0&|u7_`CR6h_uD_0Mb(w?wO;hD?dMs4uIWVXo}5!%AdzU>YATZlDpXp&9Y4v|%d$%Dn1`mN6y~0<eFq7i^rKV3nYB7+c4rYp
2GKTZ4~+t#r^?=qdefsZMdjzdy)<o>91VD}rCO8(I=g3<6@S{h;ahA$8P%~7nQT=U$K;yHMewCrovscuu1wpeY$zKgLW)SLC4>0m{kxaW(^SRc
$EJFil*v&rMV}KL&9Dt=fx>DSij>@-c3MqW{vsX-El&;b&%)X>U!=y7Hze93X|+<~P@B1gjJ2cAG6Y2wT8hAda-=aNaXeclPO`HnNueng(aJWc
U%eUCIcuao8LyU6JV`0@wH7Ph%ifhYd#7z(lWld|DqRh>HrfJHp59R7#pzXC>QZPx+&WCja&0*6jbamF2x;z^Nm)M|alf!Uka(ld;d23sGY00U
{Z}013}^&|gqjcS%Lyt`6(LYJ?pJlZC?qR~;_0z+PxO?r@TmQju1}l|he*i*l|M5DC@@(gNum;rB`22MJ7$fVMnlO1$u*#UJK;V|(>$1ab+cbx
4(M~Ldp&Z7>8Fp4D<?;G9(>snzOUhQz5ZL-G{?_7s4Zr)Qp7?Ph?g3kZPE>QGL|NVWIN?J-2;nC9z?aI#S((=+XE8^R+X2FBkykA?jnJ(&Um);
!%9|=OystQ@gwS)s)r{3XBSTNp&=%zN~mP%)mx9#8NqomAB71C1T3mWK+_f#t08=~aQG@|)>EcYsdSYT*^Xr2!-7y+6|*%{V+m}TnTZA0JxU!~
7lVk~#`&CWlAx*^*wrYTW^k^Q+I4BEJ<btD4M>+uB$+stAq#~KL0V;foN<>nB_lhhOKD#fGrJffpk?z;UYDh~Uam!VHWc4d<87ppUVE6{oY_3t
Adv{`qYN=2(lFJM08Yh?R8HQlW3tVFVyH+nURT)`78KfvMX2cqiYim)u$mN)sf<!bTxwV7u0bTbVEAC)Q?E5JT`zM>Ns1rUkLvlodaOKca{m(^
BS@~;(!$wwMS?tA5HSqG!-lE7qf_YM>6L?NPo>5*X`+3j8spo$OpcS*9$I^4FrU=;r-QdQhtV+~4u#gR5k>x{V+?8)UrT!NXREu*L@1lb47l#s
MWZ@W#RMH~`*dl?b!T*|AB(KFX~qRLeG~4Ax0-*QjF#h%u1_Ltzk0ZeUTOQ2b9#DF{&yY7(Z->eqm{-qA{%g)n8%ZTTpLhfxuNeNfddZQ%i^@a
dy&-ndvBY~l;r-7;!3iuov1?<?apqp0jBoN;E*K?@jssr7@W3OVb)4ndB^C1h>-*l)nC={cOyqx3vF+Wq%8|8DDtD%+F?JQg;>>8Sf&?&?)6dE
rv9}|j+S10l}NFX(Umuak<W_A6tec+#L8~4$Ipv<uBo}1VkSVKAXM<_grZfcT2LQUYsAdqYGOE+A4OjG-E@dVcYBm>Y(X$lNC(MM#5!?M6HE2c
>z!B!qVO~F{ir%srZs3dMPL4D;Yn`Nb0M0kt9&Xao3m=VA6|PmB0MxvT?Zrm`75gt<LH=<Q<9wtZ$-o7yuQanoU-#xvoPJzjj=^U)hsH+grO+C
eWzxoS<TW}=dDKfzNb{Q(kpLNr{GasuQW6&+p8Iv6?r;4u~AoM4Xi)BC|Da%vpbMOm70Q&8p4+cUsq@ZNY&>@0Ze>2lWOtSqoc+THT6VI8rReR
t$vFU$|G3#P>|^k?(}Z9J<l8ZVxj%m0E9|JGz|koO%owOMHMhmM6@9>Nkv4h4K$%ZRK*1`6%s^+0Zl1I0Z7o&0Zjuy#E}(6M8pLYGyzml)g>(`
&@=#06ooA`#S&2x6rjaI(vt{LL`YRBOG7h71p!MnF$oe8AwfkULsV2iQAEg7OB6~_wM0QtBvdU@F$*NEQWObIEmTMp(6j(h&;?SIQc^@j(gjcy
6tMu((osuEKoKEGl&ecMG$krhB`p9@ArO?)5V2AeQ4v%WgGogdNK8_(F%cA$jRg$_6cCVvf#Emo?=#jJ(6~^s_owY8KLy+>__Qr$aOF`VM{g{K
9ARmOoWcqf{ch*vU1C@Bb7g6Th>Q?}W$31$NDdT4GzkSqo#&WDp(qlOJniN*r40_&PoF=}v8QWI_Q+f)D#a8X7-kEUDzWKFcEbY&=F}jjnY%a9
Lsav^raMxI;}Iu?tj@R?klm~iBsd09E*XP(^xl2CzlXc0#-1s&G^l(0Xa-MHKb!q)T74r*w9DMd$1V>fu8~|f5p^>Lvc;Vnt2o<68yxXxk^L+^
p4qQob$bj^QAJI{|8GB?UyiH({ks0$%`=tVy5`HA@dzqp1N{dxZPX#q3l@>|Q((|tx2|mE`a<m$0jA3`DGYu0&8OC4VaOCBrKBIvtS~YL3lUdG
n4|)gdAz4PJU4E>R)mo$`xsn508*@zo!JBf1meex0WfQuHFxQ1fii1xtXCP(UpMcq9O<6dy>vXw<0`J}xg{cQCF-H#tAE0%yjpOLi{!~5YdO<d
8GgIxl_KR!g&4z&G}N{k_=ah(HB!f_HIC{;V@zKxbLqUK_@jVPs}d09V_~YZ1#nP6CCMcDgV-rgzsBAneRN`~&aUMt3h)Y}751!BK7-%heuZT-
<>B|_zs;VtoknIg{XZ|yPBX5V;llhZG@UXVhg+Q&@$n>IIel*k(g#1Q>Pu|)4UIb+LL`Nv=w~pz3e1>Z0mBJcWl}UfqY7_C0%=T$Tsb3fyc(4P
vS0N5C{Zr^S*6dTjO_;%-=23Bsgtt*IH;-O`UV=(Tct*F-?hWefs-lSO{dNqFSjxNq5JRpFU$C4?Ab?VlKqX&|D-P4<fb>jrc%g>b9k4JWgz|L
iAwl4kj_Fn!f(eps*d=i3J@g2as9@%mj_~&w5c7~<vL5iG~LC~SlCKqqzRn-Xn{y+@(o{I+I5tZn|z*q)KR`!1*$!`9^CWgeE$nI#!_)4`p@)|
Ncuqhy;5|LK>-bHz#tkwuY5P$A7(m4(a-5!+v6!5N|{3#2eK*p)n_R)qey$-<eUlB{)t3MQEsF8BAbn;JxvJ>H1+XuQ$T<~yR(z*R%10%Jb@%g
p_{hrtHcRppFtII^rnE2oNAgKk8#{#jc-*OOESS|Nw6bPY+iMOyW93>!UjVIOc^#^JlRCDJ5FLPJgqrrzy)QO2hPiJijEO^sH~B5&6!1J_W<1_
RHRm{AV5(Kb*78)l4~Q}Cte0ab6!uW4U~$>RONsgLH21}Hq&$KPEso@ET_^Hp;V+2q+gRb+zgDj%avy&K|n{$VV|D?dPeGHhhr<`_Z+EOx(%!d
S(N1NUlH!D8%9)<sG7MWJLw%w0TUW63mkA4X(&*2T_u}Asd|?{O1goSzQ5`8L;~N8D1v}a=Lb%=%j4gwfi_CWWU0%QP5!-)T&=xdH1>9Xg`20c
EPneIRL@Fw>uL8NEjEl9^?bVFCA|XBaRfuyc=P;i5z47g@VTf?&n45BKRlfxX^w$>$;QWm`L8F{`s?3iZnS#yHdW=@tS@GjVrnkGVa^{ux0dE}
%e}MGP^#*xEt66EWs^WwYdnqtr7T&?Uz0`VXlziMxRnSTNN^q0el9g$KP~;9XiySJ1QJ5lir>O40|M4>)ISE3{!X^cRiv>oHR9EA!HZRlQru-6
6^iS7q)mc>vP|~uT;sXdM+Euw2OdVBEgiENh8~(`jm|4g+s*Svsaed#R=jy;GbvY2IWS)x=0loql{`;B4&T$;k%QZwx~%FV?3*TLVGOopwaZE_
>YOGtJ7AE-C{<NO*(z9>YVDNO%SnwuyqL_X%#u@S@;jDYYwLPNtp3DNtBWi+cl+U-uIw6bl7A#YLsTS!R10QeAkn5n3@MIfi`Zq&48uh*=1zqL
nNB{p5|pYH#8CU!!3vR?l9L;J%ss+_ln8C-krAoy1-|ks<2G?6Pt23)u;6)}Wk{ngsHm@^j!`E3qaE&E6&%a`KMK(!edWJ5pykO2iD~wVIo^sM
UL;MP=c~Fx`*mL|uZ3zko^Ir|(vcxbIBMm~$ivE-U)fzb*BE73bsDQ{1-@zg8QacV%IMX(R$X*^t5`7iegEb6(ufgu!`*)Wqx3KJ|8;Vj>cN5h
ZAMF*O765!$^(BflMf2h3-rQ~QxsQzH{=8Wu4Gv2`syEa@t=J!uape@;RNU6+V)Rrad{)fKBjQx<}``PX$o*0!v&|6`M+tTqNt?3e?N8bd5U^b
FJQ-{_Eh?gg?ml=p?sbqFgDKYm5WsOpDZ&Oe@yJ!c#MZ?0pp||CX69N>QO`dtnu%`%xAxD9OMjEmSeM|<JCQK9g!45TqxSy9gJ-zT@<c=*Tt5D
(&~T1{K_SLIQK7`aLY;Hk3V2uXK7_Ytt!)!sHV%g4nT-jAT+e0E)+qg_hi8*<*Xc>{!`ve`NpcAjA8XHbhX2z!p>E+zTJI8381;5WL+r{%*YFp
w>^0GbX@ure(4qRQ8Vn99A(Ku`#tK~DJB<J>Qn*<hwH>bJHS}x-9hP<2>Drv?aFtn&<0N6&qC~MaHW$BRX03SE=CAA%28UHqOJw~dC@C=q&VUd
9Us*(pSLW^7<1Ixn{ZqBi8>rVj#WvuOC}LddaCUjO9t$E*Ah>@4Xnp~J~R2YI_Z2OuZ-)QK5>+?FC5RP^)J?1H6Bvll}k)a`fQTQ6H#Ywxp7t7
eQN3u%6(Nw>-`qQ0}5*_sLr^TmFglWl4v!fu){sNeqJAK2GdeSp;@t--Qbc4ICgMZcVLbUDASh!!&Zpei$^N|6|O#K@z*?=&T?Z|+j(M=W5zs8
N?u5psEt2QU$S-eTF^bCQX!j{64m?n#`GHZIy#XMDjdLqO&{S~KKct*ikJ-36Prn3GZ1dvrmW*rQeJ09G6kM5L|V?7%8e;2Qi>yIwWr>X64s<Q
v^<=vLYtX=*T(MgswOQ=m3*u{<adq$&IB%&u7LJ+nkH13YXq@`RT;9K#h?&4VVsM3u|Cgjas*^mF+~Az8C{1#g&2-hn|YX$Ekg9C8DeX>4RWB0
H5@zElVJcFHR>wp`~3G-it7vDO%lGjLJ!ZEA)k#C9*zl4@+Rt#P?(65X{J>R8ZcV|dseKZ8x|!mmXwA(tlWG*ICVEtslRho(aM#C+b+ZmRi!A_
80xbu`_i;3D#RZ0$SJg(0vX=QZ2ZGJz2yv)J=ty%xXExQeNN^gO?LuJ<1`-Vz;4o&lFX=lUq$dQd@kz4jHRvqdzspu6EfSbK8A9R1xpa8Vi@$u
DOTLD!A^L5iicFu#o7dJFfcTHQHCm&vX^QI5IbKwrgd3-l*OehGa5unZBdAz<{7@{uUDYqdy7t+Ei}(t%qyA@qRt)^J2vzv{l56hy*Y5kiBjj!
jd@x@v@x+F%T4$-We$YNj$?UBXENJPdCg+bre(F)IL@Z{{o;@DCHvgqKF_-^Lr>ISmv7JQ@y>NOq;A9d!hG}t02?fWpv%(VGcWa#`n6a3O~NMn
E`u4O!e$%_sa$?^P)$~-KHs_IGW#z-h9lg5etvskRSEz?kbpY`go)<91ip(TEkT4#SIfC?S=fW-%tnPEx)b*Wl+_3?QXJpde;mIj6Sux}2_h}2
Y$;Ie7^4SORYy?H%%NB}N<i%HtoW3nQTP#VF;jwNNHejY2w(brW-GV--2qAoY#{9f#6G<T2`NedtvvR(Jr0ov`QYr9A+rS)MTnp~@7`Tu#oK*o
&ok}(c$wqN`*BPJuqi??;A1tg%b&Kit#6kNP0nJelBxty78A#(ZLta^8)A(%4WJ`CZ`x*rK{;4?U{*km8E5(h24gHBKr<+ap4+fv?JCSMr+`=x
yx%->#RFVk!T(ziWEe26T&$_?T=AuI{_O<5>)&{)FNeBIi9_jRn3D?&>*~tG=hMe@N>vR)=`Xs&D&2uVMpr}w2Pncz0g!cB9LNGyPE!8eR5^&S
+(B81O)W*Ji-1Pcim@mXg)lS$q!*Q{N50L`)PD4kanXO!_%lFln|c)Od3wCpj}Cg?wG^F3d8@1jlpt~ufP#oT%~E1)way;fsC}u2@+p&KAxfg*
Vig0B?FHH@i>Qc((}E>I4JPVusy}y~uU{FL{y)3OfTRKmDTEw7^G`G9Z*BJ!>GG}Ljg?q2C{Kv}9~>s%7;(mdLhDT~zI$V*$II6~mG{_)&VcK~
+sA)$=5$1-&9-}bC{h#<s4?-IrMQ2a9{CH(#b|{fNbB&D#9lC@)gT?uqx-(7>8qYiH~z07>-lr|)AH*72Ds3C+1(1A+4=P`%jZZ`sWRbZEwVHh
x|>pXtm?K*%NR|`kH)w@Uyw2m!VF=ggg?A13=kmqypN>UvUO@qtki#28f#iH5=of?Y{I17Au*G*>v8yk1n?%xEJ;mb(X+7FpL)KQwFO+NB%{=5
Fi47-thUV~s-l-_V3k}licN;1IK3N<N-#@ArP|doj;&VCOI%7Nt$gXx&B}?wRdE>JFI+16yQ??V)DXutVy%2P>#qJE!2a$#6wSXIvw;UEa?Vt+
WKh{T^<;3Lc+x=Dfy{`!rswfBT}2jk3IxPBAm9{G2KM3EO6yO|_5AP{3hpQ!2?oQH0Kme~@Nq6c^3wYXifq-&<DJ}+jX?==ShBHU3;=Xs<~g*4
zitt6!HWKg-=1c3@ci<--siFZba4K9eunEA#&{ouWOEwXlzh~H`6$X^Z}>=SL1%_FkU-ZDLf$?QQ(CeG@$2BJ*h4+K@*4Rqr&#asg+7KwI8y4H
kP4_B&?Qt-W-6c}t%D&&Xuh&-WGO6B5>sE=G(e0qI7B&-nj!(pnvCxu_|%=poZP7XXz$eK_U^2RKZn}ZUagHlm-eqvcz-g5AWQJfZ=0aNX#oLU
f-neB59;{@`w_|~+Y%d`bqj)~VJW!F`ARhyKcZXWngm}Fz1oZ5l$20U4yM&=7$p*q(OPaYByuz5{PqF*DEH0s!hQnenf!cLABe*f#ccUJJl2H?
EnmUClFf))X5=PDQIi(s!`r!wJ&p;J?<slLRD!q8xhDR`E)0qrZ_P+lMz_DEKH0h4n|qTs-EJfN3hiQp#X9%$ok7X`StpQulLv^zMUapynq2)4
nalaA`}0!MK~RC{!$w^<@spB-W@S2sA_J>`a_(mtqcc#Nh}G;B#9NWJC_c!qMn--LvbZKr9yk4DH6l4>l6&}YHaM+57qefsvOM~BdXHV6UOokS
;QNlzo(}o0yd`UHOi)8EN#~BWG_b6hIH=-#WyTtTy*gbC=QW!{bXE}UR`R09(JuPTkp7YY`u@GzM^pNdR=D~!a^aw-9~<+}-p=^-b52f6MwQ)3
X!lRu!MMx`m|q*ZJrkI#mCm_|xgH{f#Sl;D`*N?H-?xU^5QNYvr719UOwb~nidu?~Y|}RY=)#DPfaZF3XCa|Mq3j%jf}n)Uk_96X0s{6P%n4B*
2ZD@Sg%#u4j;g7XnnMPVNn1Gv)NBfJ8>a~%%z%za#l=w2REzM7iql2b94SRcK$?SMFjS#0i7;}o+FL0(NP*Hn7i9~6-*WdybJVt@W?Y!fB$Dd{
DEsmHTKhI<jAJ3H5=jUK2pA~j3z}bx1eK=As8fp@dw6PTxj+t3Oo%ZElqCQ~k&vaxvZ_%km4|rJR)?n+N*i2udne>%6jbipy;&{501*<1gE7ib
`%DT<VRcbK1-Vplw+YH8ZSb;6YE%lMS`Pr3+}?H*3fB}4^_mQ0I><`<dGux2_hxt97AC@3SFzNl!cEIdYS@()L%Ra8Nv<Uhi|4)>GsiQ_^L%u3
>+|BhA_$*Nay2q&J?iVt0=ANc5NQ*k)uMD?sDp-PkgE8RKQ6eYaI}e9eP&o76p`tkJy<8bPrI?$xRW%7PW-jw{wfylKPa61)#j2S;#FqNrFtBv
S=HX7{H9$Z1K*Z)%PH!?Mv6eJ>aaqsm~aD#r!mRF%LybM3VWhc^kCabA)FJucQ_P&=oyiBI=|QZ_W^PHw;xe%fiznNpjQCc3ke{AkQtsuCfgzq
$$>OvPjaiF);yS7&F&1wl+V}FQqJi(Uqis6E2$|v(HMd)xH^VRMUdg?4p|DeOaetJH@TB~BtSI|6EkAYT<9UPFdM4e5W@?OX*C?@=9s)UdpXI^
PJRD7Cq^8jvAkC$NJvtXL{qn#YG~+DG*eU+1o><^CtE%~dfax{pDd*CPX2e!3P@pe<06&C*>Xg}p5=;M4~_np?)a0wCypPQ8fa||m^L_sH72jh
d2!$4=jY2xXgTt5E@PK*>0v?WLs9*n^IraW>Y<*T8WeCA&Sf<e67a_1k(>eFy%UXj*9FL1Dq&)eCj)nFE`H1O$r~Qi$8e<f_j^TL=vD>qEf-0Z
b_^uHT;I#nDF_g*YHq4?Vr*XMu+XF{BP`*bN*wqtsk=?kt23=A{_CvcJd>rm`TlOYU&`4v!NVFGawh2vTb%@#?&9kpM2S*~NC^iNSpoQ`Nx))?
s)II8){kFb#NvdD34f4h8~9Go&q>CL=YXm#e09IuxxLbpHxin~M1vKRK&1C)C$>HonDLjBVyZY-F}UR|W^*Bh-fkUy<2e<>2P#1udHoNf38x9%
Mc&OIZbg8izPqwMsDjjgCz-h~(<L3Km7KBvSU%r-B&|aBbrgHyf(+7)2UL4FoP+ne^zy~&OK9VW__m?aNSakd$gM{MT#I!ZDrr0sYi)*M5PlbG
Ufx`C0B>Q_1F5H36hSnYlhpn%Oh?7WKcrt}8gGacZ+FE(WBERnXt9<uPSqrKpfVK9MxgS6Fi}V)1r55YR1InoihK}rq=X)Nx%d7TbrBIh-!}k9
@N1*%@}`YdHI!vh4>*48OU~5iK_1+i!}og05ABkzMBs%!+lOOS{}kkjN1s`r8NKQ*lS6?q8f7Ql6s66UwyMuZ0sTI9ajnj7pt!+QSg0crSTWLY
nm(InS6G>3!!G$ZxaW7a_3O?CQT5NUWM3GY`dv+ro+?T~r2h<m()tnez3w%P!k=qgk{)cF=^_UV`s4)P0)#fV#(ua|=*f{jkATWSFM$~94$B<L
^wcnh2>40DcaQ{Fhhko_rwloY6|T|FJZcZwGgPGVkjE8M{>QH5=Ubh8qlF8`Vufx$L<GgQAtvlk?AhQ8?>1pnQ5#D&mQ*tiyXnvJo{5YQr>CX4
@r#WVgZ6xM;iQ+XmyP%?PW-b7@I?RWCq;jq=Mm?!`Fia{)Fu4)MwKkY;AreqNM8AhoC`4do#i1YlDY{TS&LPu&UT4Dzco9t<?jJQ63oM}m!zK6
5gEN2EhQen$RH7<u0m1-2I#Xn^j>xl2!UN=-8%tn*%bUUXsiNA1TW0PCkg_TR302tG`lUb=PV<g5=xYz2g8M>z{=IDNgMVl$yNL>v-WSzc&hlw
Y8&RmX`3JHCA2*Y8w#!*yx3+!f{(vW2ZE^Ct;-If#C~t0q07Ru!N25O#MSz^kh@S>Oi76AQCKT>L73WhWU8F_%x}Kp&!3Cstvk5%&gAZoGj8%|
KoX(~3Nln6>8%PtPG|T*;a^YB?S6O2n7u(u2FbG$*$+rrl7v<RrnhMVesU3RB*>B$#C)yVv=YT<4z1+FfmF$o;tsWf%QGn$T*}X)`&1BZK?wpx
5jXnhiuMwBHO)9kN3FOu+stx#Q@=DhNX8&~kY>(}9mQS=iB5J;FZMYp?KqU7E|k>`NY<OCX8C)%#Z@_6F`ibsEwlI-JM}Y_fRLULPkKy9B#0B7
;f8lO(;Aw^*j2Cs;B8iw#Z)uN-6*opDvtyDz5jUbJ*<SrkcMsn?kWw)&s}(KJqD6PG|+_6@;#h7aN^*KXTU8sX?`Tno}bcv;p?6_4o``}>vTEU
tq4~ToDOt*Ysz87Mq-dzLx~Y9-0M!q8IA1#m!olT{Wy2Vths|6c*-i*xscLYm7=j%MXf@O-A1N@MpCklc~z`YFl?>ZxaXMMOj45wEtl{e@RGHN
w(na%h9^jtgqiN5Pfm_&>#yHLZ5gdIHO3!bx6!8b6=eiuP)Kfj8!yY)wO2*1hl7gnQ7@|#v*^_DqMKce-g6u{ZhMqSV#<>h1xJ2!WtdR>Gh|AK
3bjp`2BMl{bw(rZaHG(o$Y+}P_bKc*WX5U~*8CyRHKK(l!XH10-b~(=0b}=FU>@$q@C7?=7PX92WLO9;+UOm$UfdheP*B{KrK(hOC0L@erVI)%
;%+&Xd}p2Dc0BJ&ge3Hc5d>jmLlJz$nUl9&g8>Ypo5O-Ho$dG;j*gO?NDHXlGs<P1kl(aYKd){6=`6HvSW1YL4GnQlgm(va9-PCJ<s;HsaLEGm
@Haw@xSUH&VpEAOad8z%@n?5^S_mM-3Fgxp{teSBpxL=uP+6|@?1sA1A0Q6)29Qyqs#<8EnLPvHYA#xX#xrwb#<W5iCr+<?KGzg~R1b&`&!^jq
6Wv76c=Vy)r=E30OB-!PuXGG_sHTud8mu*&XSvLG+g>`OqiiwFsIf)ML`u&xbh^+I!Sc5)NSf`C%X%)?Nk+E3<~W@zb5pULIDxKguLzpTxHg8F
af@Xd$ZVO*tk`p#&QP|j*$ip~Lu;#(3dvAa$1r9NTpNqMHO6!@bI{i;t>y45Z%boSH;lsuZU~43fC|_t9k@saXC+qb?DU8PF=%#hN=Xz)R$$Lb
pLMc{Ah4JrJG#Kw4eE=wz%nmmhG*?k7<dfqEsNzaD&1E3LT2J|JH=By!(q<>0tH}mG-DK+iZ7_0diR|HUt~Bs1<>q5j@1JLAtr#Ldxwz1EViKv
j0Qc!;ZA;GefbY^)OR1wjnSule;lAOLGK3BSVP>)DmL;TNgmalGc<=Q2_hYT6=%S>^~#P)WLL>VvBH$EzSQs}mOXlb-bxT<$pOdb?4P$>ph<I*
am$GOGGw(WYrZNg1c8U}MQd5w9mI5p8ctOxT5<dl9rIQ`1Z{FVG)kz!LP<D<XWAry&y0^hqs5=bPI5BFN*ryplIh=6YSX<HS^akLH4Fy={I{`$
@ti=gKO+a2cmz1Xai7U1F*GT{i>$KA1qJIALNzVX^oY1o31D|DMxV}?(6}Pw!I?Q644`4j6hy_AqTYW+($ADKT2JWyRMQc{otD01RjoyB0825?
N&q0X^I>zCYaAK{hgsSEVs(0t<91Fk*0uUf%?HXkwFk4r2_@e4p$3~kk}TcaK?US$|0AXK)Ar83YJS{dNt|8~g6&K_h53n0g_^ReAROw#r8((=
G?A7vUN!egc7>~@Dj0AeJ;(!)Apm2UNtl4KL|UEI-*9`rS|(G9sRR`{Uk`B$E?LSbMF^o%j(Q8}H9*j@!pWbm>4s?UWA66_ATdPk8CJc65{g9#
j@zU52?-{2flmCArH%MWI{Z70R)%}0*9T>&+85WuHAh>2k8D2NGkfUHtXov4G@hW)aEfEq{vWESI5Fyku1(b)EjTD%ax4wRW=kqD9&#OA2HqJ=
)LEAbC`Wn}WO3jl8oO5qgH$vi%}I3xB$N_Cf0^|%JsIZr-#Y3PvqZ&)etLHmnzLOFK3+Pf9Zev|0o@HuRV7hDQ2{{EQ%gZhMMXqaK~oSFO;F7Q
6$uSf6ihVKlvPxbG!az^M3GHJMFmMr6j4f%R8&$FG(=GZO%*InF+fC-Ein=c3{1pDNK_Qi5J3c>1*^KZ5qoeo9_$ciC>FYh<RGn&hHIZ_n?D8_
6Gc)nW8PQ?G+mZXqM`Le(l|OZNK(n-;GIL^R`zQ<2R{vVf_Bsj9R$;O?4g8&DtKZMhEl$7#`BKMlYx*mBIJ-%C>!XgEqOl<Sf>eQ<P?0XVan_S
3#u;I6&al_^)n1E^#RT*gM&7DE%5YIjzsA3IY=maDa!k0Ui7nG-(`jjh}nx|4po*$Qc*4V=+xVJpr&ca5I3e)%9-!7zPk(NGGk!-jbYMb&2Mhm
lG-avUeu{>5>14n%GxezKh~{W3Cnn8@ZcKZi5Ti;h9N5WlO@7M3Ea##%2F0-3SD%EFlCB`w^uL{+iJC2UGc-SnpW1!)VU@+H={2xn=sy#!paOZ
rx!+yO=Ox=Hr5)}Jhs}p$#M!s7ak0*T~ga-SxjdR`kP~XIM&IrTF|ti$cL7ab$t&+l_l|2UzEHROrgu3s_B<wZB8cFE1EBtDQLMHVo57ZSwonI
6(!4`r(9;VW|SfqnQ&#!j`x(ym>Xn`&KoYGo!X+T(?3X5tM?egccNT*MzX1j!-FD+7!N(pd)EOc2zm|?!mZm|l2xQ;Ni2+P+H9!X)ziP2rA<Xq
qgNF)oINI8%iUt2nS(`im=HLaW0+XE*;ICPuR8d4G+_df7)j}o*J?_t@(Yk8hG7;&)S@NG7KyaXo<abnv=2$rcbWIRQbDbH5!!b0)tGFil{D`&
mY3!;P@s}U5x1};kZDmxP39H8{kb-ZvUIjXR`e1>r$;jwZqAyT$+D}ROxUH*J-z*K*X3kdBhn6dambHp%14JdU$5t$ORjk4cq|x!>8|zm^Elda
p4Px%!_z(|zKWYh)I(KleCm2SUT@9`!jO~kCR*B_+UdxOA|qZgrs2ZvaM3h5M|2{|ENYnH0zr%shgCy838aNlm)fl%LWNasWJOJ}Q7a{TjPe+y
?iaFLp6f<=&Q%U{po}m``Iz(3esZ+(6Cr@OUmti@PO>6YVue%W-1mbq$DcaU*IT4&4iiw(4mef7dM<xPVwI91M`y<u6ASFKO|Ldjl+T{L%FSrW
`MOuvE}`VeZ~45>gf0To%3L3-h|yacft6K=rufUUhSaW7kQq~`;xZa<S9#lTiO_^YVSh`+g?%{ch?q~G$KQh~$GQ}nUn;n3TWy5I2T1}1lKOpT
s_=2~JMnXDQCoV-A~-qcS&(b#JDn*q2%<Igb5RE$VJ|0mOlENF1QoVQ=uC_@slwfu*@#azsU+1I8bm5^iHnMYM{f*wM`+4(GNehIeHYQIE3?cz
d;4{)>MAA)YAV)lB(uAyI5Mpj&UbC&gDmfq$-G-rBPoxLdEC_nGEv7@Xq78bD{+vo7!e5`ZFzwu!lq;1JtvWWF?G1mh?mM6<kMWHG%6c@Q01^L
1OV_hGYe7QXrhBjQeu;0JIXsK@F074y?WvbO>~{SXrDZe&isvPh*46(!WVOcNAQ?N$(E%^Rh|y*d<?I0P>Sh3NCGx~!sBeSC5HkVJjNc-l6Mx3
%IvWcYQA>J1s$!_iaFi&a2hX>Bb818H%yH@>zwUEl}<=eOo%*`DMxW2Tv<qc___*lmTKq<va=w;TtL^B(P+C?W05?HDc2;h11JW9uC^#I3+=*+
gst|T@<f1krkrUH0IZPen6FMcH(EUI4s+u<1vWYx@7YF2BY?z34T}d6MqF}Ku3cyE?rYw&wdlIUFIc7zG&L7{sQAI}*7l=u1lsdcCYiyaZH}t4
kfBB(!$SpEAD<-DHy<qpSkWz@dO+oqXFcQ*(epDALqZk#9w7VRZ(5j*MS1GKZW>BN0}9CcZ7d#AK_o#Nck5inb2cTHc`#@pLJ=d&3rJCb8eo$S
7MmHWFlhzKiEIBky@vF?sxeH54cSo<Ce#c;sa|$eOK>TW;vmRWa#WQDZo86!HSj6Nl)&I+w6!cX@~=0N^5pH+&wy0~<!Vm!SENb=<OQXu4_W;?
G71soQEhvRL>pm5byPtSoT>vtgGI=IIEC()7q$=zg3sYu8dh}v+enzH&9Rl(K~4+FwxwkCDYi>>wiE=28v_iiG9gFIfru7|`IHV5e%h@_n?-18
Rb%_;G46y4AXYjaLCYy^jhx(#E$X@Hd3V?OkE^YAyM4>t`aU#))A@YwGoHuwPBn%0{y#3)t9klS6T(BlQ}Z=s6<O!-_g*a(^Lvo8P?sSW)cs!v
f=W<I%8ffJv*r8c@7FzXM$*bz#fa@s?;!$@Z|TcU$_DTGzMCK&Wu6Ep?d7xE>*?FBC(@YzYK=&TkAn!!L{u+X{cGRUb@|SS0)L0aM~OgKDh?#7
1!53?tf1JB?c?0Rq#+W6QMUD?HGC!QVIwYI0L(c$dQtg8>E9Txc9|%De)DJSUn<kL)$iRd4^_Rs5}OKr{fj)v%yx6Hgy-^7^tWT_(9mpiyt{_W
t|VCf(GTiHrKDZUICz<HeyYxN_`7Mg4ibcMDgES3r;!eDM{>mPU)l)!zVWu;YB=xwY!dvkld(b=s6*Mbo#2rs>+YygrSo)@(TDdg)LoBw4G^za
Cg_u2qkU0XKlr<`?u@uvD8V}{7`Nh2z$~cp8s{Sg6p9Ky1oqFH3g7LL#aNpk^GzvO{r%{Yw2)l5l`cC+SCoEFH4*U4NL&&$1P$9Q>Nn;>hgC&A
alIS<IypU~K26D>!=LY77lt{PAGURrzdz69oaa5tdmEFt9l0k{Do@Xk$k*QOd&|Z;n2sP8dj$|L>1kj>i7);ZulwaDBbPrv$^K8f_J2N{JBB><
-=2-gO06QmN1<kU`K{3@!fxul!X2G?C6_}HO+Q$8LOp&h;V?TochgL2RkEvU7<}aj2M8rSxOD!{_CTF#JqQbdhP>p`Kg+6wC5lV?UaWuJ_<y^1
zv~0;KWHeQ0RQ9pcjxGRUB7!*-ReBQf34OUxq`5W7L)r)4Pz4MK*}1@Xf=X2E;BAvqPE6TOKAn7W>XsGWiuHH$cZ1`UzmzmVyH$^3K)J{kJ?l8
dBnUfRBj!MY-H%fL*b>ZW*W5ndGkDvHdYisFS?jv2QV;j!NA1~WLq-?FQ{u$W~D8f(aXuBk8!rN#TbpStOQ0N+b&v}Ls%MR9E%jz061W&P&F08
-ZLClh+w<sc}z{C6glsKuBGQUNZUsyTegWY!qu$M;-eNKxwaW;bp(l^sY(sejWi>yW<^VxoMtJLjhYH1)+=bq&`$~B#m%KEDyk(EwGg)IW@4sG
cC#|!Ldga{%ejUqZpKImkka0}jNRAf_(2ZO=G=ImN2AfuWsZ+?Z*L-Yd)$0Jt&oy)=P3P4x}JZpq_y#0k`uLu3QeE@s&bGB;(h^#b14wrQ9H+~
DDNm)s0Wp8Rkw_{@!{?DtL)j)9_RS7xP7G<suDfG=rTPdpz#=7gvjk_jx1Isb0qhwtcyX4LsaH|WhuqpMI}gLNz<4}ok^*pP=pPJk{1<HZcCOo
rtghU3rgB=6K}cPy}X!1$!)YW|GCbOHNh@6yU2T06om>@77B=d`Q4>P6wVqJl`mQ_jK5xAs_`H1Nt4F=o<5o<N#ti^)=eUssY#BxsrTkv#*~uW
X|Mg8=a_)5HA!tVHjZaTIL=e}Mq6JyCr_wnI(=TxgLHGg{zIC>X`)b<oR`lsosIJOtAwMKYmS}iG;gQH)P;Y7@gs-SqlVy-04%m09;b;;+ICYd
z3xL10_E_znq|xixUAu-q@54x<F``7jrY1?m(Y@A%G~W(&43M?g(8%|laBXm1{{dAWmE|dfWcM=s}EksT!&|*yQz7@eA@))`~2d7lQJ}5pefEu
LK~VeL3#Y$!@K15`8p4*5@qxmf<Pzb%VCzAYstB<eHd}%y$8xD7o^!V603m&0)5XyMks@*m~Bl7ttUSj3J@V=Ca#U+46SzsD<PZ{fFub-1;Yxq
kokD7^H>{u+LQ~gWc|z(5GoicEO#Qk&NdFCj}oIqO=QUHrr9$Rqfa%6P@wi%wB1m4R?5HXR$)~f^8gKk;gl3;xLZ#pae_cIHa{jE%hZNErjFFY
YDES*2C?m&fMjQu-7!Nm*P)x<)UiDi!Odn?b%!&mK7|CKoE=Qo6*@_7@R5zXH41&G75h^cewO!e)HRY=!s&grDPvX^BvFFqM4Cv(Yk579_FomL
E(kbBNiG*F6OMHK_D_=5nNriCtm!f_l$cg|)^IK|6NI5hrjD;znbB*ks0Dy0Ga~Ok?XnOj1wjQa4z(C;u-WA)(@MxTxr$hdi7vsE(GjvTtkSf$
BLemzIqtbhFer`4qt;RMb=Zd+UY68yh_OSp&6+ZJnbh2;qmXh{Ml%MF8KhQ|6q2;%v-xXW6H4UO0ym$@gXdGF<Z|}#)oOUWpRJl-XSV)5_h9Nz
j@Jh=(i)Uts=03fKq@_DoRg6plDS(uuq{BS4R)PtUrhXNFuZ+Ry7~*Pq8<Gdt}8<sIein=cy4t)wRzE<RO=qB#!O5Sn^2o2>S36)SiQnxOC<D2
W}1$Ky^c~e+3jKuTI4=x%7u1mqwI<E=04mN;y#(pzKgCk8JTmS>{!tt87bNxptvB&@pUBK<bz`PMbJVMw{u+dC&vV=HdvBh2=+<szD)*+lXc8R
M%JG<BDmkv3bMs!siqakYx^1Y!;EnL73pFfr?TC`M9OAh3=pLuURyOQRun13j*O)UsR0dWz|&=6lDG^jg%p-YioJEue4>U9q(;hXvn1Mu@C`&L
h8{_&?w7$Z?cCi(Zz`44-Ni-A6l;WH>uq7g$9#^lEGt)Z&vH&x=Cqd3tP2FpxP^RL!v?D>UD}2*w)nJ6ly-T`)U$^g*Qbek?L0L->yw=o@VbjP
zO|hN`<1xT>`lX-WP4#}g3tW-#QH6Y6xDUK7E|{1SAHj=u031~VTC=6Drr(HFrzI3gtXIMOdNJ7bd}ezRBf~qG7yxBG%G7O$^+z^Pd2G4r%JP3
?`d(#sTW++=e@(1>~q<r8J}brV|k@6GwbWlZ{@+s?fBT?LKkb-Qu*%szKT3hO0R9(q&vRQZzv?|Iyla1rmGdB7u7*F8d0|8g2O7{$%EZo+Kdja
88;WOr3FQaGbF@?lu_SlSl058&K7iD70m7>pz%gp)RB?b&p8$gNNqfReGckqA|0G0jUKEZ--6eHO$f~zV=&UNkW;h`u=9B%F&Tyv32Ylkq_kZQ
OSH6T8RBDR;xAd$&o^q2^(-H`QjB&par6sDmz>i*BrqI<7Sjwz0DPw|lcft|u%aO%LSV#)7J%H+6~;zPWJtvz()29h$JaU0&l^0vsRkc3ACip&
i_Uc)Lzd|?SC(qaByi$dhNJK!vpa^U#T}i>Y|oT7&b(G;gF9$4WK*<k7&irSq+w*wR?+8SMv1UxId0rL;x7cXl|rayMrqmM?b|nKQeuK8`81SD
O-)Ts99IiZR-(MR=Zns3Cz9;Aj1Q_bh%W`0jiYq4-9~Q7QcH_lrBNSTW$j&aF=)@9oIG6Wx!*86$1?TQ(l0!AuK3S+vj@k}3I(fjIgnykVoq5c
4$0BkNtkd})piVd>1#K8-jI_llgi-hM;r5Wr;X}~_vqI24R1<K;}saVYb@(a2E+(!uBC9ai_(n@^X6<o4@r}tws{V&NuKaUVQToPZlJP_Q`;ZL
JJ~sNIfhD*lhcm*>dgA?*Bz+!S~Z^&KISO?WFBiuL%vjeDmg9Wy$+h4I^bV<J`FhbRr6frebMgDai!hDk?AJ>IPPO1A)$I;NC`RA)~awsk)a*f
t1OnGxLxOVfhfQshBuCGJy9f@c_xGCSF%u-zY!@<sq(#h*QcF&<k6}lz~8?oQCxL`-OtKnk1io`rH@)O<EH{b4%vXs!lO(JS4oXwP6e|H3M;{#
Em>B%n6we<-_EZ__mQlXwaO`Su9O?h=bM1<aB~Mrkv%ww<VR;be9Q{<g_9X95?v`0z5M9VgqfIefNaDaEg;8noTs(HO@OAbx=(q!Z0aUObFAGa
2%be?u<}n&DF`O2nTsGO2oya~1@gYm9E+ct`L2&LX-T+M)@rkfTlzfM5aXW9QaR};c*5LcN#y}+jO_y{S(QG!TkGzeyYZcalEW!i`l8R6oo8B~
uf=>ciP}<%e^oMs*0_gR%7Mkm%3AQqR7zu)lIIw|FC3hCbTtz>sUMDgx>WnJRIPb&Y~Q4XkI#<!PqQ2w5c*jjg=NuFdIb<*rhOT>XDT?mt8~aK
?G51yH>ideXvzat`DXOYdocLZ7@k+!be3B1YiXve`8avyd!)ESKS@x}zTR4E{+n06)bhL*?KL{^QAgt3GqU7(>)|#hg!)l8KJm{Q+fjR9xO05h
zHQ}{W0!vSt7-dlsL%VYkB&QOZDrYTp_U>=OJ^%PgP~s*uXgR@A>LYwao*A|%Pe-7-yg``?S?z8cF~ix@i6f+?WLk5vSPxz!->*+N+kXhot2)p
mme!fMY#gcN22MC?=J_PwyyeDNer3A4C3WVoXCR3{LDMG3b$=^oSdu5aXCI@K{;`}?TDRby(bJ8JMxAu@?Fj4Ei<#YT&&NM(p~L87ZbN_Cm1U`
bCN9dpSJe&DlbRhX$lj0<g2v2B|hmQ0e2^~j?Q_0@ALGRWb3Y21>KlWg09u-MXRQL^nRHo_}FB8v{aBF>J3_j;mfy;41<vNJ?$b10<!9|c<6Fv
pB;@K_{dbVsF_=;l~vU*w4*|%PV~F(#?yM<q5Z|1<&y}(z2H5oGWup+$4sS8G2r8iDssu!(m`UqlVtc@Yshk>i5m83vfe$X$E?Ku-)^tn&~1$I
BIl8UJE0yOA<F*qV-dsCRDp<>)ZwT8WvRl&NY1^*hM1dPaMsy!Zu%}GY+_D5J)HKOH=Nq>e!#bQXrmWVKL2|8WjS#=5Y^a=WDb%;e>v$%8?1q)
f`>L$2R9OwO!G95@Z$U5vb;Z5oH6g!{1%!%Lxb+_I@)xXUHh6wyeDAyMUgI|!AB;fo7nT~^44+4tyEO2bT@Gg$(e}RV=W@L477H4)WCMTgs%y9
@PEPOJ{SKcku0jG)P<V`uPEE2&eoxeK$k_T(Da{6ZAHtE7vHMutLe_&u;|GWoi=G16T(vzl1a6gm%hGE9Mf|FvtwH_yxKsH<4J4Iqll$LOKaTV
#BeGW**%2iY9xpxwf&E~?>|SBvg}@u@gG$0DoMqQ9ZAVRlmA;>I)^R(reW!E#@)4khI}};T2J=qoTEMv`CTLSFnEU9`eWTRqxjX`4t@Qr<4tKi
<Su);t#%I4-~1PsjPE@T`NTft75)`~K_Od=<v#*5BkSc&I`a6mVuF7+Et}Q_G>@N$Wh)!=tfs+*ya?{y1RqBq1Mk<}pi!57cFxwMcX)4k6BN|G
t{{p6@fGi=l_&EuWMSDR`CB4BIJ-}shU%>A^Q^Es>)%F{rDJ_K4oe|Qm&pC#7^pmqACu(9vCpH=Z80VhpTp<&M&&WHhgZi&?z}UuC6iE$=WxJE
sv3WlrQOTlZEJgX*bGJ5N(!e}`wK;(rwZ*i@8&KWY00NSVHS^|&P0m#@rEgRTb?;Rrq-K|*{{8OpMKZ1XtxR!dZLT!qjvLQA~uU&_p5o(En$M6
oUtZWwPr+u<G-<7@RFh&=Vqig{3JNe6{YNEH@jwgw(YN+4s}}Ueco^-CDA~UOq{2_k$ta6<W#!TWh6=M^U35OVQoh!$<u38xKkG%H0^0(Y+$V5
pN>t&B9rYO$9mjbTKv7Md{<VJ$Z$Que{%Z#0{^c>Uystb?g#d=smK6NyVJFv-aR?)eI-vX7LLDOCg7HK%s|h-FDX`3j5l;Eh4~Iq6!uS;dJ&2w
EN5&+-cPZ}T}p+^>ep&pJ*PjTmiap@{;nDJQxpq0avn_O^;&{E=CK3bqEE?`x3zgSz8o^{iqq*fah;>XtZ=ooIa3#otkSc%&$7Rk_Lf?6UjM2%
>$g|mP`(_wwzA`wJ)2;&mP(uVu3RJz*&g|1G1tOkzn)WL+PqkCW$?Cgd=`%mjZJzy!)&5byL0b&DyXrNi@#1e$0=7MDEECh--_+^{T(<*c98vI
xpnjH>A${oz52IEewE|XgsImhQJ#Aa?YRI<r{yf$t+UT*X{SHGf3{PppAnv@xFP#>lf;~%&NtzJ1VmtM^ez0OhqH&>?b=`H&3O(Cw0{W6x%2b9
hAZ8VWt52p8DV*>q$Anx;`M_*<DZk^<U3*qt>oRDr2AwPW2vHR;Ii=TFEH+PUVP@TC}qKEBJdn|S0-_lHH+esoaytP*so;9O23a9;$H4k(}Yr3
H~F%EpMy2|Z^W@!ZB^JEIxMHy!M;u_BJ5=S?GN#l-0kw?=hn0Pb>tEVK%N)G!-go7GbjR-3PSV85!ox(-@9Y9!{_o)PsQ1FT<G1s+xOlrJ$g32
5A5eXw98N`d*$hyp!Ffs$D4M$FG=dR-c%cH*f-eIE%98xguY8dc>q-<Y}V@V(wg-v6PeB{J>g5tdnXi&F9A1EBmN%|AxmPfFsWFPW{vwpyNr2J
d5qs0Qvly>@N(<h4NOms2f}+F9P^^>7uH+n4c}FMDlzQqb*gK8ZO5iq7c6`O8}JZ0UG(9uepOATI53jP$>KvoG%}ttx8$uwXB-)H_24l+v|0NV
l{8>bB6Cv3S%GC8D9!ZBVU{=jz5fyPj=YDDJyO8GKElWxaF>?S<#|7Uh+92r!`YaV<w`=`|4x^kZgL|#c;H-5!rxnshN|@!4F6kb!7Sb5-9EM!
+&>>nnK_&DcWFfxo{PmM$mA@mm#%PO_7-u8Gz!SHf%RLzoKRBC)1SgtdzQ4Cl$m8%JNsfCWx<$pRQrvbU2a2RwsQmfryN$(6%V~7*NVB2iKZ!L
hU#)2xE(lK7OjPwkx>Cf*XLqpP;#bvcHYtL(pe0nS>Ql>m~@bURY3*_oTG)tS^esi#pv9ZzM5~FQ7K~n8o=QjVMalC-zrHBu+uK0vdcX)o_b`$
wg$vDCapCX4r{|uv$P2rF=wQSq~^SpEmh`uuX%(cjmZ99m$4lz)1gp>TDiXWpmZ?`5`*3{NByga@~GZ<O=a41YmTE?#ysZpS830+WdnqHTaO7@
H(Dw%ql_;A&LKoI7_6mu=8&P#kb^D?&t+mDD)%VyJR^e%h~q~eO5BnCewj<sf2n+4<gNPDQp6_F`eTzT=_Xh>srezk6*YnwrX((9W@BD0^P4A&
WeRFUi_+5cBQw%~Q5%VBJ{oMK1&I8oga>K4GAB=kncu0HDmK^6qdz~dOf~0y!_JJ@!+EFd{Qq$MzQqR<9*4s(WEl^|CJmQ{#p7uYRja3@g-GD*
j)O{jqZ|d-!Dhb=HH@~-;bB+f8|~+5SJ7&5Ju=E|Ehr@@hausew=8Z6;HjW4>O0K+VRk6f@(tPgSDkikJ?fg}Aa)wV_3rscH&q-|NbVE@1M*fV
P1~Mx{tv2&^_Y+%MUaJ1rBQSQAUH)NK}1ij_R_1D>SjK2h-qmwZxK%a1$-dR_^9&&N-*YeCIz$2cEK!G!m}KPFo|f~qmr`@=J*hVKXuN`qriWy
xgcRy1Go+^HXgP6{MXyA^7Ne7_6muAl#kB9eWi*b0f|5{UoP3y`Jd2zqz;F4WvM<y9)*K`II&-Z2rQ%mQVa&W?FcuTxlS9cL4ptt>dZ05O;5$A
hJ%>tZLZlhoRgUz=9mb#oJxxTBc)+v^8y7M#adR6sq(6;g(J9+Lx-uGDD-RkG@w#?@T3!<D3+hX!||>6kof3ImfGCQme=|Q(MQmQE6Vt_w;!&S
9KK<dTHN2Au}bboS&HeC4FVI-(Q^}u56#M?4m)_?!${p}%8ZU|Lc+I6u*@IGss&Fuep<MbuM4no#Iq2;vRp&Wh1ZE__wi-*_Uora;&piMsS_Oe
_Q0k1+1F}~TX}2RuQSIKiV`+Nw=Uni_AnfEaY4WjUt#83^snv8r$ydl*uH+6a~}sCU1@qQ-HXS*d_Pv9NMVUHNmuZ;Vj&SAgaG}<ssrS>q83Z4
iJ2`JB0tUG7MjroU?2cp|8MTa;~agNV3G`n-z`MUX8P&wIG#4!YpiuFa(=}#J0E@k-`IKJ+<V`@XKb{`#0`j%0Z%#Ve*+*L_e4Z`f}ML=SSQpI
cvzoZCLe39eG-E$0e>arSSr@tusdosti-k7UPys%zpg`vIfl@xi0#04%rKDc=8w-d<@7L$fVyfdBFhpQHcq!@Sa&LWikg%W^~^xuU*w$+9>AmB
_3_x;Zcu1KFPyZm$U-ZPcuaRU)aEkt$6<WzbLZnY6VD-bQv<X&cmeE16Es!G2dm4yd$IEVmln_xr(Xws>%E;aAw^bTdVAB?yRr<qWns+7p(C<i
WRrPk(Rt6PfyVvOmYBDBjX1=0i5`@^gOi2}O@DLz!(-!@>KVZX`S5X3dqd;~rk(pPORV${IRz3D+6f1Xu}SkAQUX2hBVTNWgh2#Zb~*N!4C_`E
zf8)os(OdVMSnK$9@)0V8;LwAH@JUC`)7$QqUcg~o&=5!#g!<fOx`WBz%&=kj(3vvIU%uiRE>&)g$Oy2wa#IVH?S4s;VN>qu;!*);fk&q<X6kQ
a)jeaDv7y9rFg$aPymrdBedo~N~=-JXP`#EPn}_<2AdI?ug>bn6u)^q0sZTFI2H#Q*i;A;>=_IT0e#lY^X>RpPp*v;<OB}kJA6+egx~8c*+>`N
jeI%6$^3sWtOxBx8`ib0Uskc%^I{}4`N0z1;!{!RL%XVxxg)x((bU1z>h&R}v!s))7S^|A{Bm6=vZ26acw9zAqfCjA(~)KbB*>W{j1%35DUebk
-FqLjMUE(&@hv7O)j!MYr&F+W^^RCRBsCjHAB;8mo@xGdr9n6;#4SK1cB*Y9=tVm<<#>j<3hBef=NTr8!B1NVuhq?avyS4AVymc4Ut6h!Rq$nr
SB+7N_l+w*Tc4(xq+7q~>B;v<z6g42wiufy$tp8|d)1q$?#pBWiU-0qNq#+z1DhxxF5<v(Pnamg=Y+9FLxK<j$m-fo-pO(D0<*f&m1oK0Yl~6Q
b`9Mn<lxdbmFz4Hh(uDGFjNhu!(J&NCl90I$x4zaL}a1M2Ewf`%+0cm#$zYIX0*Zb6GT|GSmS(nfeS<l#5B%mstPJ95JY<wA8rkjGZ_~@mRI*J
?7b+^BhM)Op8Tg~f$|-Dlzb)Gx)KLYY#fg0PL0SYzX?Fro!3?t<_>(7N@Q_29>GAYJN3^xj*_X^Xm~DfgsSaVImEH0NSa3AzOn11WuCOAQ?V3N
0+YEyRFaBR6)H22C~-;0#5Uk+jzG8|F`|nGMo4{bY%vRxH2jM-c?S(OKKA%JOzd3eG1&aMck1F+DzswNv6Prtj@|ySV;qz$g{@YGb{>TWL@{N8
!?psk2i&3iS|75#8pm=sJwX&>c3u)z$XKc|8x+xk!j9%1w~9El>!hZ+CiVA4w5D#Yc%I6QjI`+sq`qfUu6Y5Oj<V_JIn!ONHRM$>dVVgksX-q3
WGpcwt}y7%#k)%Z+x)D0OEp~k0PlzPf;0z~OQjP!S!laLdO%USwx(3@%eH+nwQZpQkt>p+LY})SX$Pi)98s_D9^N&wm=8KJvBRvmz3Q(DQ=K1w
iSrq^%sV}xlb!`{-=y`IcB=ZeXOv$CIhVBP%IpO7IUWFz62t^ajyEvw!9ovIAc5=|K2jVgwy;(2;V|G5043v8?q_&ZwOyk%MO+M~MI|MO9u=Qm
MQ;P#*3m+hE6{dkIBvRITI(5^qI&$MNtlk{!n`%f!;yj}L-B->;i>#&PjWd=K7s3kwjML#ctNPpP;yhzt1GIB79muXsS!#Q%0v+xnbKR&9DKi;
)=0kB7qH7PG<nUIJ9MqZ6=cje?jf5P4L1%QrI(FfQ{_trD=vm|gATKai)x~R%}hVsLYZsxbBxMm#$t~a8R97JCSbDmv57_xjIZtMlLPPe%^ugv
S+>ic(94vUtR;P13*VyJXqaA|GZAL6e9Q@C!hn*3(ICi$)rtpzIB3$U2?(7PNEI8`9Tn_M^Y0WQ6}$z*$aL>vrSUJ9XjU8-d+=suq9YO2EK&@}
LQn+-7#~q*-#H^}X2=S-mnP#Yvf}MAn5bM@f=Q5(LZD1wa$P14lo_8n+Z9lPYKL7m$2}xcZzXZwA6X9x4K|R!&pp5#h?7!ELoDnSjEjI!f#}0g
*pR}7KF^^POfwICr>5t%s@(7gd4Z(Ebu=;H(iW>rgcZ~t>Y&U>cQq)diBVH##as~6h5WXb!!Azt-Bl>6(Ud?G!qdHW?jdjm)~%pWL~*P+K;}%%
c49(7Wf;UD94xcW%w>(7L6a3hIai9}eTz1uF_(p8Qgt1}_1otL^V2d&BBLnY3Qs}2TRXuJ!!_-;ma~3rikn-rQSm+?PT2}}INKmYu-qr+C=cy=
OsvY}Ll-ENBi~S)VnwEI@{EA8eVbBq`RS)U)=i%8vpHYC><gY89|Pom8u<bFPFdIv6a0tvWKe%TkNJO;H2!I#A*yTS2A@FdtX6|WaT*ikhr133
*ZiY0CYC>w`6ILasoC>4yU6O(cayi5+Z($0+rHL|e7@F39nEJ-9OSMkDmb*_cn9F>W!T5;FS6pLJeNWA&8mHVc_z*(fXh<NMI4pbsC=An9GWV!
zQVMRhbuQa$lZodka*A{pX%Vh%ASE3U3>rx0O&h}{Z*6Vs$)i!h$H#`alnl`kZCgwDeoN4$>3k2Dk`ZU?HG!JYN>-1pFrHD<FpgS`-7q9>ad&x
@E*{AHd6^Y9<zmZ4dVuN41IIN&&o9vyuj2&Zj6FeK?Fn!T0dO5<(aaQCorBreP$iW9ms%aVPBH}0D9!;#C7`ic_u1AYT)K&h3Ul={FUTTa<;#J
I$jw(;c__}goV>SF%2b%xwwc5tfi4~Pa^_4!U94Y0qM_)I>&>ZYdMl?#v&(1_F;$7hbjq62_^#ih~vIi@<AhsFq70-Njd7QjDQ?uC7c7opgHHx
AdbUWBcT$oZ92e>M+@A%vUNdtPTTYemo!v=4g-!N5m0qJ9rq4ydKY)WM{pMFO`8xrhA|d}E@4LCCv=4YqSR+~nGtdH<`dK9>FF8J8KKd)8m1=+
ijA;K<XS~QZ|N}kNe^kjkZ9INSP`9~V_Jwh%dlfp*AoXQNYDlZ=m?~sCMjcnV>*t3xDsiCiWuL8P8*F2UL`oC<)E7Bxs0@d!fei3kw|R!IOW9<
bk;Db4&>sT^^Bd^b2UN7hVyVhKrsJb<l?_n@(FT5Q&coL5F7$EFM;)r94IBbCs4sql<DU>2al%HblsFyROt805ic9Vi*dyT9vg0rjNM0BMu91{
!Q<Ru6MrLea7>yio8i}8-7FiYoH%8pb_0N94i_4i6Xn&xt)|pTJxA(&RtjL$9wv_6o!XquI0kfyf=vpIa>byGsof)^m~1Dah-+<aQ>FO6;Rx^y
B_{7?kvXLi1C+_F)!g@Y<l=C%k>~;h?T_fp7dpJCN1a2#W$#Wo+c?nTD#)s24Yl38cjp?VG-Dn*gZt3t7>;xMG}9qN#z#Cf;KiY?ck&hBKpd)T
b9HgJ>y5_dYrP!qha(tl$U;Xk5%zs->R}2R67?97t~j#r4|frk4iXX~$TX$fL1?S3f|?&Osrc(L@Zgi47)Hb*6d)}_h}01^$X0NEtyyuc9TJ3p
XCsjXdVL9`r%dg2%Ox4MM_f6!FH&~Y>&5|6hV^83vb~)G`7)-DcJ`DLhL@n-`^V|%6tOj8+B#9LszH8Uq4g24+mkJ*DC3#5wJIzWC05Nq?o!uq
Eh!NAminmTZ743K!#*n1mowrsX^S2o#-^j?6jR7Ihf1UF;Yh`a6;gOiI+2zt5asAHm^2*|xp2;>C`W18Tw-RG6-l<;I%u04Rf-i<LB2-M9Zx-I
oxVPs4w1Ns=;N-1<aRz{Adj6H8XGw?l^;KstX=gzcT=Z82F20tSt#?9jxq{CJ<QSsf_Ju#h~xv38B|tmI~ZqJ%GPR!7!Wdx@o<`Fxw)j4Pcu*`
S=^YSp$%Y>rd4|Cu_RpNvdRP@3PYn~xM|})>NjiegZKDYL7TL^^6AH6JRU+K#vfoN8cGBUZ#}36iao?`qh!o|)pr)n=m|nW^;B98&L}y89?LjB
yvDL3A__ovpJ6evQ%ciAV#Z>en5o?%xkNtSyb=FiK&FVP2!Mz{A^-w|?veite?iN)R=zkj$qcx*7UmTriCmC^T$zl+XEl{_=CPg|2jqwDAb$_n
e=OoUTH{~U(P7)%!tBnq#SSaNZ+&MwrzY%LV%sBpI<P!C?SKjuqrZk2PAT2Y=FG&Pu*VvTqGS7d^uuWG$zs5*vwX)%IA+C~F4s0jmcrA%b_qQ!
gw&yNP0Sh-`>e)()(0n45Ld?dlgljdx($V{RGiC*&ZKPN@GyC3b2>T^Ll6@MP3?f8%3@RuNNgP)OQRBE?hvsxQ4-R`wKY;uP)z8|KtIFsF-cFz
*j)uxEfnZ(sAGsxAyG=iT2XDHh9Ok`N#t_V)Tbv!J}0P}xv<Fvbu$Eb%DOdJEGzEoD0njMO_*bYkiM2mXEJY><+<&%<CxN(Qlcn&Dz-J8S^3T`
Mzx|U#A_NYEfJ??0ka?{L-CkztL}X5kwJ=h`)X(Nn{d?O9=3pjtVG&{63|gnj<UqOl<?#8VLA`KJld-~8Le6&I{$O78z$Flg;Zu*C1Kq^p(O6~
jN5zt(iBpvk&JADK|bNu@vTr~MS)IxKw#(!^H4?8@P6oyK5%{pNwh)xfKZH033mDl3{htOnLEU$_Mra#DMDbT8C$PYK_VLG@m#G43{+;>S<5NO
bPsH`dCw)(03&(pDa<m5(e6_xGH{~n7ssLN@ANv<H4(jgySPu7W7N!)L`n4cOsB2Fv19X)Ab{@;!?aCW3Vei2nW`(PG9gGp55lhBJeTJwGRCIh
u^*mFBt>iXHRwK~ETwZ#>oexB@U&lF2fO0hKfHdkJj-74V8uyOA@IWDa{d?>XmsxW)=i-(T07y^Q!sk@QcXTq#T18je-B=8l5BLLnRiNuf(Ek5
`!9|Y+%iqQX|gO8P8qjTcOWQxWlMkMNFUYtxamY$(*}TFMtbpq^XZU#rtp06o2>akN@;G996$$`92=o%T%+isltw6mGOO>r_kW-Ao(rC*8gK?8
APt~_5DdP8pK;t#?>`UQ%_sl`4yHcly4&q#%r@J+^88_J=GRt~ChhpSe(&BtR6T!t3e@)cwjYBjjUnACto32&{86xYWo)uoatF3*9idp|W?)F0
76&Z(L5Wr|QxOZ@WqK1ga{T|52)N9-1WyyYjd4+Kf-&UYzs$4|s-8OLm;^5c&t)jcK}fFVI8Z1Bx28fPZb0YX?H2OpA**6Y^PX{J&W*946`++1
jv}H97f?SfMI<;_F4Cyqwc5WfSg7YV?KUXb;jP4w2t}3(1q#A%#2&{XT!9S0b`|9DABQz}{Y^@zSoa2eckb$7+d+(2_3ZnMy<zZ!Q?K3ZK2t&h
LLzr*kl(!g31%OZOngXEYQ9$EwfHcH&S)q|B@ha#G67@@bpi-$42K^Jux~jJ3;wY`fCu?EuP-ahKjHN{cq*^=gpogrqW-*MDuyZ|3P`D<s5F9G
PzU=&fyi8;duS8bu*q90YRHAPA9CwL43?Sh!bwMWL~{`kZs#tVDQFsTBu<q&fI|T&yd+-WP=WRBtRcImvH)*vH*}Sd4KOCLnePg93TRN|bsa<0
_>g+<Zj5phs6g&P>Qfh)bavB!hy9!fh(oyZA?qoj>L_0~uQnigEjt+lXboTk5QDTdg;LTRNGJNR2<BBx#`_VeJFYM$$pRT9adilKvVo-OgT=0(
(xL6Tju8s=BIrX}Q<KZuO*~=q4<UPv>44?np5#3xJ)t|5<S(6v%p}t}VJuE<0LBFJJ=5+#v2g?K{B@K{AC(P$oe~?Hg~2L*@wiHgh;xMnCQt<+
d!wv8?g9h^B*VY-tl`2UG5!jHK8F^{N)c)VoKaB#Y|5wy+XRS4{JH*5%^3N<jI>(|xC!z3ISpi$I(})?a65gr(zz5SmHT-<_xm+=pk0Q5QaD?O
997EZh`q^FWFM988tIdbp0sprr*$0ThU;UB)$Y@j3@+qG>XbH}OZ7wm0RW-|6VvFD{(+PaoILH-otk{(%)YiKYgw9sENDCs+masTBrF1e3_J8b
&wtR`6!VWyaBy9X{)W)s<!vn|&^u8bhxmL$uiex6v!qHLzsJk`eBF7*{R$#@{tPgGkl)R2-Ub5|I*<3=jqeEk&9*dNiT!U?>UT{Xbgjnx4;P=2
#ole$;L85}{Jg)-l{82-19At5aBU6{cZ>&Ajr~mE!g{;M!+-e}_E9{bJGbeK4*FJ5KR9!xe))=QP7RmxWefpp@KfK@_Ve}g-O%0#05CU~yBRm4
$NGj|DgHb@PC?ZVueKdsuwaP;#Fxqr?&S}6%Z88jYCA6*3E2229^>b?U^=1P8=vx?Iz2q-cGRc#J6{0$r|8&pr6j>Z!vPVe{1Wu^ToBYAfdTuE
aa`xHQ4u-EjuSlgk|{8#c}nddZ7fyuCp(1t(0*2Qbm5>tFfs&!Nbd0O@NIYWq5ougb@guV@QqDoYizvdm!+k%_phItj1EXjsX#y|ojd3gu^7k#
QHReqVf0Cihx)ec97!($s!bZ516rHSrfiwE88UV~1G}#tu^f&6H2UE7(J`_gUT-&TKI_*hmX|9Qg(!&;0TaR>9-9VMSFTSWfjprxV3QMmqQ8P1
hn=7pKt}0I`!nL3{Ee|7H#j0<Wb&lg`KEPZ3>89yZGzO3$hU8caZXF*qEyDD{s=-NV@xc46>>qi4NX&n_yf8({zZPz+|zeIhh2>|gKS|o@LU-P
(K(C<)y|4P6L+SA+k?yOyU=`)@B=Cw7km#)0pvO%uw7z8U4yvsUCMRxf*?2?KsO>CzR?e&d@?n~LK37BI0}V8-zYJ1&39R4wy(`;FlSb20oNO<
75%5Lu;x+tk%^3GXlgu&jUDWs`1RdyMDKPzTrYASV7>dlcsL#5+;calBfRs}AN@G|3LEECUpRfV&W@A&y?<pD`Ei0Gpi~AdGL6sMsWApB;#5&}
tjx1U4J>4FDKvqkHLvBviOO<5(U<v4gv6`AXz%OMzK*{qx7qT1J-*~b9Fya}FoT)-l}Z#K<YtE*wKOy{hdz7*(@kz;-e3>R5dLXLgeg>%plxGz
973a+coL!WU~+B!KiYKONp(*jf9Ci8Jv9$q|C;=Y`$x>oKM=@gzI|VgKPA_wf$?gX??M9cKtgvEMC2dBpm7_b2+9(Ae?VPE!2U+UWM>2nzto&`
S@h4Dh|VGr#1Kdv2>JfL*j7J;{6*c0dq3Qu=kE5l(TVZ<k5SM!Z{Q$w4&iX0BYaW0jlEA3MDgwi#WIyNMT3_CH~T4e2IM*%&xkzzd^p+0*gsI8
7vtdbe5BSAWGImNJhnTRV|U~APJJMM6smlZ0Ejf}VGGxuUVUE%epoSnZ+C}nynMahe%x|EZE~?DCTSog2-Br+2TjN%p+m`dlfi9e>Dslh8Y3jw
gemA{P&>X|o!1^2;pNj`Nb}wsr<Ua#xeLA%??q7(<b(i{?+@&&ICli|976=4g(y=bNCMup7zxnlbCOMOy^4y?>4+n5h6VG64n${vPoH*Ist}vD
<o9rO4{~5PJ!IY4#75k6npQN?ISNVSXX0hl3M0RX>V4>a)06Af@9gw%fkWtR@RP7>->(W*Tk%4$DQ#+h9Je<;-C-wxZ@2UFslb!wL+{tffO=nW
&d4_Nt~e{MJB543UtFIkHC;%;4(S3{kO~3_0=OiJp0(Qk?7o<bciNs;Yz0(4@N;A{j>+5A+i05s$PZp$en*13ju7R#8UuV2_UgWdM0<1CH$lQr
vw4^l(0=Xua4>uQw5<z<uKA>8#qX04y}=w?6c63x`Elbo3FR4RF@2HOi;ehtJjv(GqMKz6=mpt;1Mq;MpbUf{eiEN#SXl>vKZ1ab-UnW&6pu~7
pb6z}BnhXW@Z5K$!;9Q<H{im09P=US9E0E^w-fGmNU9)^Nr?B)4v;(WMFj_&x}^uIB8mV&HcvZ?qoa+^?7Y{B;C4+z(VatBLLiM!^F?$u2L{2e
P>w;Nfb9GvJd3&hg~*0f^i>M0-fo%jUY;kHrro9Zj(;OpGB7`sAkSS;uVAVJX*1L|prrd@_ES@9_GL-hO&RDzMd#vKk<@o~eR8@VXlO(pe@*^e
96Ym+54AcIX23yUe@JWl63FC)-EJW?_a97T@ans>%OLrKU943X$L#a^{CxHNe;<#-UMJhn9WY=b7?zmp>|po~q?=?j>G8tv9z)bA`Z_0~o#w~m
`-iWP7hyK->!E_G_+ipH98o?GfIW=8wJ(}=+#x(d^geUQ4U7Xx<f3^$t5@<jJ$(S7JbW!yDaD2MvWLrE4%BpfvwwPYn-m#357Pno%Fud#yagL)
K)p%AF);-!)Q%<Huy5t_d;``GiyG~E2ZbCv(ro|`?4(5<dBUVKcyA0uOL^AQ3L3N%XjSg4bhn?tJ!lEj2-nET8C64tAym4`F4BoA_N?7zt%;-1
ATTbpsutZf5|S4SP2SK_g8jPCnebfKH^YgQhRM0&)Gh4VKrb^hnSnTwtl_1+)^7$lj)~2irUF3NKu`~VhO^>LfT*DQOE1|0`oeV8@zn6u6p*NX
P5@);s{Lbl#+N9;;0G_m0^($omWH9C(q{*dCun&?nI$;H_kr+0_y~I(MCqaTQTbHZ%{o(Q@*@eq7F9~YkK41WlXIsQI<XiR)5OM%_r@1F$S+;o
Y3lY5EeX%V^E?WorGD%$zPj}LHP?Cfp~1_}L7XUPDVC(0a$99Uq0jBPloMGL=t1uCOg%dGLsyc9q2IZDBM?>g7{o5bVRVCJcj0s&prAS+{oPnW
QBmwYBe*yU`3*$l$bQ>dIu?{a24@EUPH=Mhrlzx6P|$?dP?;Lsh=D-c*Sxvo^Yb;K_)m9e@^Ekn>KR#bYHh&+f+V1&WQh8W2vX8fKu6pN_BP7(
_<Xbb7m`k!bA5Y*cFJ(xuI0k77w!$iyT<XW5${Cg3HIH_<ybtuK3W}30Qk8$_b0>mbU^$vYQ3nBW<@?b&yRc49WA<|Z208jeY(2=rR+2TI0xWr
QiJXKkq*M1b*p@xHAVtE{d3<zFx^yMRr+Z88@KSitscN&FU5?ka6^_1snG=U>+Z&jx0e|X(-J^{kP1*^mA6Cyb;#drW`j$hL=wrv428ytP~+(z
e1c^j`RD)-&%%1W_0L`5E_^!_lpnM{$=ScO%*Xky#G+5w%yu+>i<-)s{B_CE5dNR&X2BkRq(CF>#C;#oKH-<oU$66D3KT^QXUl*f=AiM|v&sCN
3rqdZFvp5i_Pl1pj}7H3t31s&_fq!#Kc=?*3nmH*sLv%C$LMDuK|rz9Oe>v;Qiw<BT98<v&BKOZY;x+cYA$ns-0YAQODd+dTWa&s?~VgziqbgM
tH?Ka4YtL?G#ap3pBc_5KP<aT7Dc0h5RyXDI#5GR9#`Mv!qt=7)n<3nY(D|2&XGr3l2jH8S~%Rq0<lRvLg`kYjH59OCm~k@J*mpO^nR#wuLF~)
qLix)ASg4NDQQMoGhfp+X5L3nTVYTyNc!DUUv5cQ&{=H!R*Yr2q~|&qb`*ExR8wgE#5o%jp@OEQDbH}BqE@(ziAm-uEsiZgfyA2Z3m&ULL3Qa$
_be(7M*f*R>U!B_(}LZ~7rSc)pSpPo$dTb#8Bmp>YA4y~4_<N=GRZ*UlMA{F=w}wSgRjWyo$AUctFJc4_L0QGh(d*Z`8Iw(`4?sR_G59h9#t<a
qGQ(fE!0=Q^Ycg727U0l5jL`?2y)p9-<-v6vl1eyzu3eoi}Kq!i{fm@DvXXK99d=s)n;J!hh}NMG0pI{;wq3)X>Fnh7Eux$H4FvZs^aaQmB?|<
Kx4Y{axgelp<*;~(p<~YWx1J>lghNA;l)D@FHN--7(T^GaXc4PaB=-!8T&ncOtwGD<I^yrwQ2v%N3Sv*e8+Cn>^w;RG5mY)NQob0cw_kW$68Lh
%4%s!)E<yLo~w;9mR7N)jZ0eVS!N7Xo+#@M!JYx7M4-)7YOqF+e;?B!?Zz)n=DG2}*C@3)N}6zB7;kIR*Jah##+{Xi+X09-xu}(MTggZF>C4WP
&lKBfXTo!w&!_f3Dz6t|+u0hA;e_Wt&Gu4z1bfYUPZc#Oh8#N0?=?u2(<&=M&}AhU1>=^wo)u^~q4zhgP31<!y3y6qi}hPh$Ii<hxwRR^0mu;q
kAHIu9J&F%RK~59bJrRd(OjNZhz23fcrV!-+Yc5uz}p&eTm{u#LXAP=F6`_QSXd88-&r-4sY9G^tMGZwmEo3_p84fCb$2HY#<F04z~p*fRg8{=
a44c2Z?oCg#<^4~++9>PW7<5jitSr*u46W*6n5cBO{S@K)n4+n+?voV%vE%W#W<^6?O|(Hvz(O6IoX=4MNup-2el~FTGz2xio7bB&Lz`FpK8)r
VT)^q!JfH1u_<<%V~UNgL(O`BZ${Eq*@kb%IOZ$QM&Csn{h2U+TCEOmjBsnyI|12><?N$nmURmq-5Oa;Mp{ZsP^2WvAm{Ku<03Z_$(p?tva*n&
bk&Az+RdWVvdWi*Mc#as>O1;Vfq`5wV=_G}Ai@P>Iz=QUg4TVl46O#VG?mUoWz$yH`{bjR*pAO#%yoq*-i`UC?WY;4NkM$h&uR@-bBf7l6|oq|
N5>j)6t;tFj^IG9S~bdOMU9nLX2kGD(x)-@6VtUp3_id-U{8@ca?4c9!vej$CC`Q7Z5YV#r1*C86??ElLP%(|&9XsH_w@4rJ*VTpkoD>bT!;aD
pJo`tVIk>~WBg}ByZ+1KJjpv(tvfU0n$c;X^UbH$4&gKblqH~e{y8`}c?Z~m>O}3EdG~hYqWRknaogSHo21}|`vR2PRNRO6bH|F~O0FmLpU!q<
;_bY*4I9qmKgMu8$LpPlXZ2e@%!)HYzhM6yK<lypr67tUiu$yO+)jQ&=6r=33TrwX`WyN&45;=MB11aDVnVsw`vW;H10v93a{{ww%cTi!2Hz*;
6~zw88VNq|iKT;!5iffb^wv5K6C~Vw>rXPvoJKHOlh8cZQ>h!|NjQY&EG9W8r07BD34X_W6$MGISm1~NJW7-E53Ju|{x8U%l!ZS%66w>`dWwHq
;V|w$1<q~B4iC<LJ`d<T-l4qy;>Pgw+&uZ%H5_LdO-OaY%$_N;`dlIXz{ql6<9NJX9vEfl$eA8zEV&I}AU5RO4V`jPK1WRm90v1q`$ZoTW@1j|
A=`#-C9-Ye@U{{z77zjZ$|N8T9A+$npQ-c4vv)xZ=<bDvS9K}IlgP!cXp+R$JC``7Q(-O1Q*_d%inTKdP?R{*IzVYfUe>DN&g81WmXuU%KoX|y
p%pBWLTaR1<0#S)M+jmd|55NL6iCGbxa@TkMm7*WOgbtE#*dN`M>oczI{13&G?Lt^x(SN>naX_bql?8e&pck0JjXzw;Ow+|wc#QxxQ(2TUNN#&
7IX{PO-bZ-E+MwFG_YM3=-=Alih{jFeSwUhP<Ie)JB&R?K%yj2HxrNOTGGQH$a>hhG9L0X@Ye^XiN9>}6}r@6xFNa7ctb>Giixez(<+@AAj|0+
#wRWguP*_0BCv4`@8EgmM6mkDkk7OzF3z+_Rj~<_VFVk7a2#liCpU*3XGk~lX%~x>pwdmj$;*&3Q>=#@pT^2QX}1A1MC@5%XnY28bdq>PCjK$e
lMhH?N=?$Z<;a(5u?dNdi-O1`^O1BUmNxDPMvaG1R|w#9)3M%q9V9x=#HbIP?bpEG;abznK^#UT#3C>cLN({AJBTkz29p?ceZ^LF-$fMhHDQ;P
43kXQWHfc`!9+Lh5d<L+$%ZJh#iISBl$ipFCwEC5JyxqV@<n7sQj%bX%+_0OqdX2zQ?Lt}Ni7k9$tM-!WM9QPC6t8`fw1CsSPh<-ZaU;=dG2-L
tWvOR*e%=*<#jlUF$oSmA19;a4!T%4Qe+2$A)-68zoLS@+#2|S;V0Peo@@goF$xsINa`bz$50s=DPV4qW`z~%Ha~-yJA!?z9?8Lu4l`u-<y8M>
trXInJQ>@jxMUxcNK*|<h@sSZi^m{fbq+Kh{q3sj0CZ@lGtM160cr_>hq_NfMe!Row+Q?6$r7a#<@yP(wNxppqJ)w)?h21Z)-Y(Ojx82CX$m5H
^h!jri9}@w4;g@8aM*PbL}AG=%$zaA>}yk`vtt0WWI;qOrm~`WcJ53=5+zi9Ob?!l-0@&5F58O}mQ}|kmBSs323);@VLFki%y=8#>n8)q-$Zxr
Q$gI}E27g6K;}&v0npRm+IYmFWXWVGOb1Y|Ar;Z+h4&!QGO~E6RH@L8jRh1OM-j~>9hV0Nqako1Aa)RFambIL&P$Jza8}s<8%NkqBy9mRM3jc>
My8UDJCYvEwvt%|Rbcs+sg~~dP;xpX&|r!H!3t<GB$Y)46iV*WH+=Zycm(F*x*I_p#5kq7`So-?dS<ds*$0iavKEut1|CF{)dTx^N9=mAA4_?C
`x%C(xa-$%3CK058!`~eFezZOx#q%n_7tq>hX=7FlS)J>Kot;CQ34#0`k`VfVj%<e0dVM7+BU-CKg_rsH7x=fp-19yz$9E#>`svV1LyR9y`Z3o
f78U|%|dbw160#Q&mr3=4qu<!A3e6SG5ZTKG3sy{CW3~7O^Dopnxm{Gf$$%}g*~+6dSw3&fxll7K)V?~#A5L<ao0my(Y3{saKn(*$-qBzgQkRV
1G)Et8Gaim6eHoxzGtXC1Ru{Z{v`7c-P~^#6@rO@53BIB_uuC*_b4X@jquQ$Yka%mlu4_nItHM+D;v>MPZ85*qMIR?2IxYq6ec%D^D|c@!c#LX
v{p{C;}I&<L>-o@4$0308Q^5|amOK&ilCCIstU(y${vJbIv|hO#L3<b1kn`4OcG)o3I4PZBtk@ifIbq3_Bn0b?(*J-trMgLw?HChXhBwvR!Iw;
AP1wfpe~`@x}f=QHi;VEPvVS8SLD-85Xm8y_;=%*xZ7a)>SNQvD5!>%h@}cfq6fSsp*UH98bGL(lqG6^eM4*s{?wyN2t*W806HFWpCIY8e0&d*
D0{_yAzktz6(D|lgsY)+gQY`~A+ACuVPDb+z$1WC0sGM2dGeO}8v#VYN<vD$r-m#CpJVlCwj?~^a(l*>Zn2uFI>*bKt-5u{IylqR^*!O_2Q>45
@*YW~jZ|Y5wXq~f)))v~gw*31HZwTEo=DOyG?bx9w$TIuW|&e_2h3Mi^8#f_Q+w1nBmqSBN@zxeZ@SKqt;hiSEW3dC4>WKc&t1XC11mzrh+>Fn
C~1ieIRo4~)#$p^r4ca*2R@Yz2?bS70M-!FK)y)6s*?8`KEjjZccHm_n7k}g5^hw%xoHfE`k3%OVfp}x@lTu%7M}d6$W!$zartgfg9-K-!-+~D
tHK1OI!lSd0wLAaGoUEpYe^N1MM*HR6(vVd`zN~o_CYu*7Ua|ya2^ArrQ;M<@}kBJJw$>S4wUNaksK@<5@9gG@^=M@8Xf7XnI%s}d`?L~aPW)h
VZoVFoDl$H>-0f-ZU>M($L%FIoFF@VPDskl5ECsFKc5)YbxJBaU^GN8dHFG|V-M(z$@LevA|A)?9zLWQf|@K&X(3`wt%{0fs&r(csE8??sR-yI
MhOa8l7fa{q^63gqEbReFR9EY4EAIzMg$Y?N+^a3P{19`9xO%-2zC)9`TPF^>B<L$iHN*1XU+CR4#4~n6TvWs6)c!wu+5B{Cad3ucQZ^)RYk$z
a?)U8AE-)*qzyVSV<GoMm`nr^iB6(qN6p|o@SM#q%b5%;xJw=SLxR0Gh9;4kETWSvn!wf#i9lK!Lc3%<W?O{_BtkS>nt}``VGv=!X302AtZ|D(
;}1qz4<>iXFBxQo#9~NO5EP(^v;p?eGzZQfz6Zz4zro#rM|`^{y^eL8hG|MuNHA6gji#Io8A=IjW*~2#WTN>voyt>1Q3MpD5iB%NA}I<Gq&*Co
&%r(ATO!ZM!>PQ7-o(kK<p&Go3Ovb(pi)X8GA88Q{RkS4=LjC)2lC1UBMLMEQb{ul1jH&AV0_g(atYpZ_i9oan(+-za8gOwLJ3rneG><~krR9B
#8OdI(M2{k1MO(WLf@yFMD$@D0!c>MA(P`_Ih=$<OGjuLB@V9Rs0g3YTz3vghABjk&4DzHTGS&>unC4Ki6W<1F$3MZ(Ek4|9%F5`-{OCF=h8U?
YdA8mrHG5~NXZ&(0h)p!3IdXlB8WLUNEsRwqM4Gam`~}L#|TWo9Gv3`xrakYL=WXBM3-3UG`eZ0Lx!QzsDB-)dDdyC^$PbQhZiL%O7K@>JEnyD
tQDb-$0Kp64|icVJK-osQ~=)z2$~JZ(bK97YPPlCImV-gUp)qRO#@vfWr(;8m}PQIwNntw3^5vQ21v>3S~@m2L6$ih8{Oa^igTtD#gaXzvxlA<
<Y;Au<Z%ioioDoPuu!z2h(W|D!P97o=<$_K@<b<mv=$19-(w_n+Q_}Jj9{v<2IeUu8`WNp9HOrfSZ_>BR%$53TYKf<7fC5N3G?kga>u}&&Lr^&
kn!mWtjmT8NLf0s>aGq4oH|;tK~-XlMj)_XfUfh8`Lu#Q0)%efkOyL1d0ISe84R{o{n;xb_hE>n$nKuGLEczipW=xeCMMfw88)5`4;^!v&^_M>
NSGyl%);nvq+&j^?jGX(SBvvqNlP?KT{^{~#;KzOP)5YvT|vZuJej6qURnqzNMs)MRgH~nW1QTrw#EpZB?gn0o;i&erXnMXJRGOl0ql>TZ(=?W
<}yqhV_3}=zFg0FDA?Azl%b<*X5*}r5*|_%zFMJ?JMuCarA1Tt<O9FIiP_Oj#8>h2-|tT3pyW-N(BeWqpb0XtpHs8TNywPV)soSuA*Pb48qgW2
S_YPYSddyW$cZv0ngrDWr2)`2O5yGG_K(oco8h!m*(PJMb}&#x1TrLq$)Ndxz|c01{KbwC6xAc<J(6DDu;PuJZ|bix0EEHJIW9y@iu5lED+U}D
ZKxY2EV#IE%_jqxF$_F|NwyM_)nqD@Y)sa)3}b;TN|He$98w@y2_54!gNUI2-$4)H2mXjf(NBPf@Q*(GxWE91sNcia=ee*?QDllFa+g!o^fxv+
Ct#u?C@mbG+HZ|jh=C1bCUA=blX*iJ3-nE&il)y&ViJz2V@na|dAO0K`qE6u_<`3zRUH8&_8~6Xt!)CbQI%6>@0uLCp+j30l47b#WFW{xsR$zZ
PJ|_eI1{2aXdpGVf_8rkMct^nBV3ad)X>yR@qjf=3CMaNAc8oViVZ8o36z;)DXFKp!7E#87VBszXgO9jf`*D3N@^#XQcE=DOaw*h>H~@`5~xuX
L=e@-#Z`<{E`{F;VvJFWHr9^@&-3N;FLLxPPCs7MUOo%oBBiR5A`Y>&Nj4(cGvlNWwE`$f^z!#d*iRf0ppF=3N|=TTAj6e`9Hs9ZtPVpW24Pt&
42ql3{GrR7oi}GaBD`aELk{zkx>6`9AcG7z^)4DV?fC2L&$nlCl+(VOts@{h+LsYmY@!O9-vHcpc4|{_j6q%@yjzrRw>FDxr#m-tJ-y?Dly<P$
$c^7Ij>ug!6vmon$Y^Udy=A7_a|~{+h7>C|OiUaSQBk%~5e(l9w9u5xyxz?+Z@tWWdE!q5>3i8O@NW`#&iG=vVCrma;ql;<$U8Q|@XR=dY-?;S
A&Dl8l&MWjro*A76GlMB0HKwq2pMImmXc|O&}h_HsLcfzVwi-GlO1U%I&*f=o4S=LqzF+q(k_a?P+P|ei^DX`Run?9gE0b*B-WfQ0}}y9EySY%
6o=l!LJVzF1&M{Qm1?k1ZAB^)Yf{mZ39SzGkVvN_Cfq|%gd~mAQZ~xQW!=+I#|)M=P9*{nR7o;7r2tAK+iWTrf`U6CceORczMTbm8iN#_I7oz|
sfkNu+~q*+yH0CTI%!ac{s<XY4V}|Sh{kT3&9Kpov}$q`g;@%o6zIan=@S)9Y9#<x2ttO%R>4@>NJDK?$taTN5oxHvoT_ai=f8ueJ6pUb32C6=
-Nj2F0vxy?$gX1U%>}}OLByy{%#=b%5krok;@p$WU>@XH=s3z9bDZtn<B6b|GbXfL&6*{4bXiLgk~(GE3|*<tQ4P|Cx`?FTP|T9CO|5{3B_SnI
6>hQ^3Zf{AiHL7X8d2ff8f?@=a@OOstaXUhs6jmfWysEYaS$DKS3+@LB%z{_mqfui0|^GH_M(Qnh!u;lc_*DqA1d2%z!`@m0O?chCW*=HF2_$?
a5fG2gGOyEH{DQhTY~tQlbuUoI)heR5mgq!h$4{k6jT}uW{}Z5ZM8-%7mcdpXo1jJuxO_du{w=ZPc%HU%3_NbHxl@YA77}SL^*7@ED^0mjEtC#
j5UZYZM9BGlMWD)K-`YouwuspdYr3Hid}e~J+qTD*GI)!4G!8JvgyrX4;h>gpL7*SkdQ$z(ojUv1SL^LM9~uyO;b%VF%s2LO(8TuP{R>H1W{BJ
q)dYqG?Y^^RW$_>6hTBqEfk~?6;Kqh6x3AARK!3~RK-+OB}G($Q9)3}GDIa4P((c=wkoQD<Rnn^rIsL&|2~G1JoIMFyn{g!8RsbdM4WrsbZOT)
kkQ_mO&|q!`xP81%miC}(-W*%ESyCHe)Pd1vkj9ivtUJ{h&nW1ARhec9e@Kc0-f^eNrhRxS2Uc6no;En*g6Z{@cpl)pJ*=51Rg#buK)me8vDBb
HHd^g9q)0&1b1Tu^gBX$nFD4`P^<WP@7_L#p#q>4tRiXmEdj)mmC_rKXOKvJXS^P*HD350Hwdy^T<aJO1VJ3NCuqY#r3e{?NE$;1vm09yj#^$?
G&qiI6Gk$0a52?DUB;Sec04H!;Oy~s-yCv-s;T;UYd-zP3<ORjv)|+0)*U<A$fBzS)wx#fGhjz{*j%Z?R87hjI!;q2t;$d_e`6;xURqI5qTV7d
%_1Z1My{L_1dT$6Bm?sgVIMvOAR_tb$Y^u06hxswJV&it04Wh>K;(w@eoTk<Nfi7`9XW39N>Hf6P>ef8qq+pdE?=2L_RH1WPA;iff((jKN%~s1
wSrLinp=i$X4&m;l&w@h?K^|g?szx1{b=#@Qo!2qre5VFcEs4bPSqfk5RrSXP(*s9ts(hQ9Hbt4N;ym6R`@M#mdZgRL{QQ~r!%^#V+*+TRAU-N
tJvyR(-4{QGo;gRx{6uWL(=Y^%D!YN`g(_aik+EYESW1R#t0drLeDm-d}pLi*9vE&Ykp4znODDOF}dfbTn9dP-qFNE%b|*SuGINs<U`Tlda5xy
mx-<<cgYCuaZ>4XPa%&<@=TLT2~8VhRPOq^!!2|vhHJ*olvH-cXxYRsI&tOMzZ4L7D1th-;jCrY&ixutP*(NAjZK$|6dxZSEF)q$Y&%U#1Xr7L
k(AWWJ&mPe!kso60l3Fi!KNDO`x66%lrNXhxi{9CeH!$|#&o^Y>2$oV2<2X!F+vgWh%;kaH6TwTy+Hk3_}SUUhm^xgy4mN2`4a~yyE>93K_Y?U
YA<6g9$!8n83Cvj6D-aYs5#~h9Jssl&Lr$xhZdlcM@LLZt+B$0O2FFUy=FwE3eAb{Za7H=J_A{IsNZT0_i}ABTu8T7Wy4VNqJlf<p3>m&jVV3r
e)zt+e(TBojC<*m?kbt;yEB~nSOuA_Qre%Fd%VF|$CC4R28$EY_qQDS%^_EdZ{K-scc?3v=Ge@I5QGX;vU%cs9NhbecqIoZx+V+dlDJ@DBHf*;
FnmoC0a{eaoAM#hYi1I2U2wdToQj=mU57CzJasVM7hrM3YtYUuTzralY<_n%a~NR(kjQ0AhfmZtNRACLPhl`xi8*$-Vah2H8CEDqN;t3zzfmqE
1C({3sKdLi#HZZwQ3;fA93YYl@|_IM`mI3KC@DC)#Qnu^6=u>o>w;D2)Jf|H3fw-W`toa8FJ{z1){EA(uCsz|I|?PtC=m9%>U9-$CQ)2R5m6-3
FmVEooZblQehMAf8=DSHL$Xi_5L)$S_YRAsbce{{lx7L%RW!V-Il9f)ICZWj)|4SqIj3tT*7y_SjOMkgo$GWQE)F-U+s3Ax+N!Iy5)FIPt?>Dx
cHmXSiJVH^rB%<3w+R)AUAoqs*88KX<6B0H-7X_A&6hitooi0aS<5deB2=O{L#D5*vlLp%ms~5W-?K(!QWG~NHH%bav$XV7@s)IhNcwGYO%{;2
edThwQL5C|r*vB3nvZidQ=R$6M`}B9Td5P}y(HQ?)7#8l<{YDUQ$0%J(O1p!x*qww>f9K)RaB*$Rf9QJ2W+%RX$=|ATwAUt9!8XQjpY+CWG<n=
ka3&}>eXqBk2s=y?P?L*YpK(nDw=@T5sRng#P7@8&~XYpDz1^@Ia)fnDK&wpZn&LHa$@5~)EJK6T};-(y6R_)?vFZ-4TF5$Mw>U(GgdRBvy8ya
9!bX*jT8<_+Ut7bY}Rcz(&Dot5f(dgvpMFkfgW2_c%dyE^7E1N&bsKgmEp%c*Asb}#$8tTJyx={hKz^~VMc_+azR($jG*<c7-~DADGr2aaku9=
Hb0$C`9G!r)YQ6uxhGH9Kt8CS4^;fO@s1(hv(PZX8P)rW4lblyStxSNZlum06LvFGb$U_10PZ%nx>6w_H>qhO;WfoCq|#F_DLKwhI;43=iIb^2
_2Jf5)h4={m`XK#E((aX0n$3#f{IdcCC>Q>#RPJynzf&_EP@Y5&Z0V}0<Pt#TatJskQWs^&X8OpCJ_fN!yld5epSPHT&->?A#CF2IJxCeDR5Ad
-F5ENts{<6GrpA0kYcr=R4KVrRH}yE<0V10SEqR7o|$N+jq#JanX`#!7X;H9r5i&*9W8E?v#X2((zYkEDn9Y{fb2QErLOilr<u{{6FdWZ+@pka
BU7=>Hyh3d)o&hLD<-QK7e$97CR{xP+-iM3i2cGA+xImXu*|a<er7<f3}{eQJ@XB^nrUK$`jbI2nzk+(n6Q6?Ab%wCo}a{8Wi*haX&N#K3WxEa
8CB$GQIjmb_5|ysB{)FyPy?|K+McApnlz0F7xpuNxfzNIMmE<og1*uIDOyg`>^_ydA7xEop-PKv6j&X~uMr=Qa7aNgp6_1DKKnhBq$KC@J#er(
p0E$v!$pBqkSOv+XA1UB2XRmlD5U|h_=!L22yuxskVmkAkzbsdf`lOc_+nq9Px^9RSM$0sLHLgoGsIH3r3Xb*swF6GrX!I>D)|0*-k*Fa*Aurp
i#X=TI@WKld3xn<X0u#oW6#x<<!h_vOxyAqq;%V@1@0K{d5=S+^la;sSh1xV9%U|27DWQOK0;6}X;b8=s1gK?`vgd9Tw(nEX1PMR*`t2zleYwj
;UO-d{(G$NSx|iO4sJeAPn$C-#KM79R*_r-7!I4N_B!rgWW4$K?^CVtSwh$gtnF$V8Vao)%U1116`-}vk*8V`C>>oroN<eLGPz<o;)sehPBgvm
qs}jgUR>^=(pp_jL+UkljApBho%NY;e8|Fb)Rd@^e5|`WalIy;Wgj9B7rO%@eJ%*_Adg|cX$v^e#V&iOx$NaLS|g+_RKih_5(UB32VvFJ4ZvaJ
upE=0x%Z!!7?0Oxa|VW}b>;`2iU$s^sCr5sV)X<0BwVT3L;GZKKN-YPQ25A!$FJi3&<8;g4Ovfj&=B{69;kOePv*horoefDmGLH!i3TA;R|w;w
>Gr0csvlFKE7laiM;S3HVoa(F7>*K>0oguaAos!tdw~@M_a~C@U80hPngg1t#7&nU%oB+aagYw8!Okd2mWHU_0K1j%IGzzFQd4~ripc;jr!qmH
nu-~qg!K-{hTb*@x^`!*id%2fCB0xsex7{%N2QhOPlkKlg#2>NpGT`Rg3B(QdCaNM-(lArq18-;ofF)L2oDk=&f_5H1ENm00}<a`UfzRl_^u%|
iOr7BSUjFG!eP6e6BCrnmzNa?6k6nwfY>+?l`&29PBjBi=rmPJK*CI%hD2UJ1R%ixVZ*=<<F8-LSq#{Rh^2{p=lFH5ppMRgmUcOx%}|NIL^N@P
h`#fX@KEqm-{|v$Ts&hSW;7zVNH{LVq9sOXqh`?=aW#VIHGl?7;GTyfCw8iHb2JlFM0TfgC%_@`DMpP3ki-gU6le%!QiobXSRj~`B_;_VgdGRU
4t$XD6S%4%XrLwv0)!|?fI4Bw1Q08eQ{0C{AVYklCVnLMq^P7qwV$%n-?{oibpx-MeTlOpPqDrfHulumNxP<*3+kKwcBagmndF+OnZlOnjX_gc
aOVrB3JXU0bHazgavV{(g}|V0bXW4WPT*S+{RNgNvBg0<-rPUc+nJTEi&UL}v?MLU2ol<hs4pp@Hj{*KUK*mRPa#D`MHVKjqO6<dT)QeH#4%|C
Q)Owmj?;#kw(pl0%hozql;$PbNT6WjQV%Z021zX*Wd@fS#KNx{%^I<Qy(yS<R5lp}>9bniUV82>(Lxz+OreM<1~3fN-#F#g%qv<HC?z2eNt#BE
TwyV(O6f49vgWH}1I`mFbSEmE9RT9!7(;`E49s-igdXQfnLS@1A8?s?4-X6Ign)9KQt09KJCrLAG%0K&!Dm2-#}!cdsz2_^A&(_}2tEXU*~|?O
#40t=Q}kxZED%3ap%xp+Aa0+j6&huLdBh)o)9@ugIFi2Zu9+eDaPf~$>4j!AM;t$C*6A=wpo62DnC(q!+VNLnWzAhGf)=7SEy|`;vPBGLGD(Jz
EY`2YhpeHuw($4@5Fvp*B^~bMR`b{G<Yv9H8P1b~cePcW`~6mq7LbvO6tSY1cz(&QpD%lusr{&ljxzS1rl@a&cRDkY+|kKY^K)yCHxc}|868eZ
!Zspr_U+#aVg)v8S$CtIH3_ywnvm;kd=D9$2Sx=EEwzokk1_oRk$igD_|!)pT<b+wS6A1iI@@zHqIEM0Mv|t6<v8MHP)ED?u5pSqEyV-pLxOQh
kQXuY@-8+~1rJ-ND`}QWn-xcIjyBh?FNYYkr^?+K%;A}Mvzcloa+^{iB;`(&^=?5^xv9G6hj^Zm#{`<eqY~-Fz=TQ-a&^ty<3Xuxtz#-`V3CYD
a|yV#TDx$8G0ehIGe}N}DqzW)+0inMD>iNb)j>qsNa9T48GN9fLyNw-+KCZ<x|^-Cc}_BN+&7p?o9i5!1mj|u2Vh3glz82q+&5|+4R^?*lbsL-
R#45)${xi*u~fFOvWXx>8WpL6+%hhi+&Q-Wwp}xo9dn#ch0JyrO>wam1gJEIirlp1Zb@y@t<-u&SWmzjBjk@?#S{VA{2?ejOrUwELFW$$q2)M?
V*(2X##Bs7BPJvZJb3eX6zDVLB`VwGdRiROO3A=OgB+Drd3L3-MAdw{ywOunS94lW*3YYw_k}6l+R?pKppaY&6x8b+yavsUHX*~^Ws<i#n#H8j
Exlc$t|rTd;K_p|1qxnW%PJ-iVsIo18iA97cWlU##5UaEg_bSP8p)MB5`+>_O46N>kKld<7S6rlfll-&prWZ+L)-23tP!##Ha(0SU+0p802_q^
Z(vg-h<6Eq-FAiC8wv0wH-HEkQ22`ZJAen=J@TRRFelfcjX1nan?)1`(w~*aYnx-#cAgtBPm|<LQc@?l3%opP72YbQ#`Z(bLIL|H84ft%3Btr!
vXK@wV$^nVaBzQd#Km@3SRHDVo=NjQY4C)piiSanS%8OKvV+j}jYv-LliYk?zmH0~giIY~q9)MoB@GHUof%{#NFb0rfbbEhpK(+$X8{Cg#?Ar&
pei7V)|M!gh-lDf7#dAuVm2^E6ai9_r3@8ORyR^{D43?HsE}&7V_3nWEu4u7tki)BShF%Nfy!Z?M+PFf6OA(kYfLcIlM_nYXeg}~05&!%f<UT}
)`w#NR&=FVX=Vx{F`CH`5g<lG^IuP=y7lnRj^5US{z6tL@LDiu?=(b2kImXOQ8ZM+5#A!j1w|Dwu}H%$6I7x-NziADBv5;KWbLMgDfmEXTVQ1b
#v>u1q)~_hjb?Px6bYqK0KuP*6c0i74OPl$f<wIr2tx~)WKEqB1d&Km6om*M1{w_p7%dJB0ZIJVB8|=^!X%(dL)-T3bCFil?ZBpjxi?C{Qv?#w
(c!n55zPW{0PhS2@CRe6atQ!Y5?WA5KCBXlMKVgwP@EHpM<T4pN|Eo-<US|yW6BtBOdpJa>1NE*3{`d-VS`Lj5qeP4A%JQiC}cBKu2xS?q^7j>
!NrIQa8YS=Ra<Ha{O}E!AdZn{7UCJWnP!tjF5s7K=CO&;-+b;2<3vV-5^7tWtqeHGREmxq=QV4HaU@BWmP0#dJ7|<2bE~a8$YCBp`)vEh_k5yu
dLi5#79c5L)i~9*&t}iUK42;y?UgxaZS%fV0Ngtmj0K9+5YAJ2XgZ~*uVldxK{-&_El%uUikhe@pM<}@L)@N=%VMIjXvj~KY!<c$P4bh0?*@i?
52?~kjQ>~FC}@}}sDo`ng$RR<kkSy!Xrd;J@hOA3k`73AXJ+ATDLg_4z?1tnd7=znLI-{<i8%0}Sou!82LH+Z3VM=Gbx0_4Y#}s28UP<}iTChy
GX};YlTL~UTE&WsNno>-leoNOO#sjjOr9X64#k#b+vU7Z)L5zKdGF64{3-S1swzrEtR-X#V+f2I=3$E|QA);vjVX;1AQaDKZiy&@c|=hJRYZkU
kinG<vBPl_cEIyFI__7|Q1*tE7=@t$Fmo^=*LyKd2~7sk#g7=pl3s}Iy&znMvNV(}PP1^mJ0v_vWDP+Ljl#q{8mDBiK<lzDNOA&WtiL!q8SE!X
qu`w2q9owqFrluP2Ph%UU#EZQKc))rbDztnu6W%#6@)BfMX`$7OIE}!V6nC>P(`xEYe4`|RBQ{RkSUrOn`2>s{9}Pa7UtsF(NtL3ic1=u2AoY)
(i(JPDvVmyS;%Wtx<gpgsED@EOoGga&_$vkRFXl7r3i%+KpF+hsGKc9PKPmD?>OW~@&mJn)Ex$K`LI1d(xO^XN&uu+B!DKNJ}%MsxT6d5wN_za
SM_xLkqD(zj*lhibbmQARRmB|G|<H<NK{QF6cn`+6$J?lqwJap8Yq6bMdzqS1;*o0IR;SR$c&c^0)c{&*v>lu7X4Rk(KC{r%$0EjNMq(k8h<v$
Fhy-!HC@4jk&5M^nLkW&;1ER3jAEK(s$u54)Z!m7AsrpY+=TEXrBSAamV`moPGiaB@1fBU^#dIv)#+sBv}A{46)`-~7>b}_iN73jKsk>P-J*E5
44~`8?YKb3l7yzvq2;N8G&N521%YWlzj!C={w~BZMmLn9>ObrFzyqoHbuC6gA_wXp&KOYQ5V*|u;YXtWa0fvT19|tqqw=Z5LS2<yA2v!TOpu3+
W=f%7+zk=fPVVUrtT-`&WIQ+%?Bfmfd=WVbyLj6<LC6nNyRw=BcmH*T4{;J<M8dH|0=>Ww6MMWVA;5B%YUR-DL31k<!h*$ugh)0s8))j~j)&O*
r6^Sj3P7O!GNvIE?^DT7H32?oZy=#!RA7ZP5ad5t`hY>y>NG#dhctTdnF@I!iD#<Ag7#x``F-w+hj)mZ0vtejFeBh1f#WeGNkM-diwz+X6sAWy
$Zd@uf%qP;^*-Xgi&cr$H9;i75k*iHO%xK7LrXOaR6!FpMNP4YYb<K`c~Lx{w~pW<Xc9xwJif?)kWXe!pnYMiT@)*$9dE(ew%F;VXgwwLUJ;Nk
z>mu5zbFr%X}j(9IlC|iZ;;3GFU=q7{13QohfA!uDQt{@3<KmFogS>6*caDEAhAeG$Xux;3=n=6ugi6F`T`oED5Nqwv%wE!J@<P~Fo9gmy#66?
L(nA#cz*|vytWN@c+1n!BGVi8cf+g@ZFrI&8jwnJdZah0(GpsXX#QdIU%?I|NFpeh*Yr^340+3e%Z`*9f%O)2JKa8V93d8JiQ(!-tqBSeQzsFo
svXHVQ;9<orw(4Sr6A$BwXq4aMgn0_5_L5b?a(<&X#aMgK=4lgAp;1Wfw)awN0ab}&m;K0Tg?AAz4Xo`+6gI#SmEBuK8N2AVcA$J$sZ$z;-#-b
j*FL7OjIPPKzJ-gmkuz#eo)>vm@{n&D6th-Aj*cpz02+ocw=@^;0iE#!casP#|Dt1gIS7+L^C8bM1%_jK@k9w)JEWBw_QjNf?<+orVKhdD587G
)YFRYUh}@$KUm@;+^U~^3Wf)$8o)o%C}4$36py$N$B|G42bEs2n}(cJk~(YdEJ}T;u<*4_Eoeux-|iyjAmYf*svh&fFa~oaxef9Zr-+I44U~9%
)c!c7M5Un+Grdo8<dh0Ti6|5AFpr2Ow1<Q@_)w|b6@&H+xhPi@6=kgG?QX`h$*cm&)X14JHqAQBf{0z4W+w#VW)yWk&Y74JbUJKyyyZC&pmb3Y
7O2%Lj-vZ`oQ<5zP|0;;8PwGn=QYTpVi=&g!sl04M%On()SXF6XwtZ<Bq=l>spkrakq-3ZvJMe6-^-lrM8S>brkiM<iocdYerW=94oZ5bc`RTD
U^II^xtPX`4xy9_=G8ECaM4LU_s6b*E4+tuT#4XCQ=5^dpycAHw!sB_4&J&?qW$U|W!!J{HB-#m-oMp3q@5vf&=`=!9k8Lcz=j77<@u702@oX@
RaMrZH^?ge(f~wL1eAjWq!I-pFXT^hCt#58afkG#99Mhgx%H2(YU}Tw;pm>Vv|?!1n(hLit)^2fC}m|>W)C!axCN(AL}b%7;tdm1NO`oZPTBH}
*9;sDg3RHr8&gFULu~WgpyY>8+e@K3B@Iw70sth81dl(chk*(KC;*7-uCZjxv#60}wWX0rUjX8Fk9_*fhe#bE3$qQE1THEKNSAWzhVtN=YV5`d
;p%YDvmvI{v`RAsFYnlH92Chs1GC@1yvS<!9z;5Ho2~DbH6eyuKF)=QK&pk}rz3(*5RnlEF^D&|#9XnBhO=`!gFh1dIDXjkZ;s}SpOF-q7^Y@q
G6SeIOmvmP)lj(RLem8<f|)00Z_Q-kU6|uVQykc;DsY-fU}c!=fpbL&Xu35AQnM)3%*4!b)oC@FE}dJX)NC8I(TSn628pHCkz(Rq8XRM4)OD9C
P@v;Q#)`t0(u!b`gp$CHSg4eU5=K;|*&+)EHwq3$Gi(|&h;pN*v?5^Sa^*)XTT8$QcszuxPM)>Vb+L`ojVMGQbP;G$6%PFw;RZ9t;3h!!EU)df
;3W1z9|t5s??DWrxJ2O~TkIs%)hJ{DA7DSys3-(6{Zf$;AwV60@etc|`j1Rd6`UoD*HuvcWQoz!Cvsv>1ac!FONu@ze7!?PdKIh1Fh(7?gp+Ny
n|gYZ2hZS8L1GKpg$igC)DW=@Q36s61eD2ykp~`&AmS!pPZl)r!8fv56a{fEkGMp_p~8(Bg_UV4Uo}-q6fw@5Yfhw(-&3VVwE|_!1LvIV3BF8d
vQtHd@^oD+Z85ClcPSPCXD&!?rP~6<vH@n#F0`f8xq%_VT^bNffvhR3N-=E9FyeFraw1_mPczC-pd~43#0g4_eJFMGcj)Xf9E{zV+IUYT&cr`}
f$EP>3xgFyDVHlVVAw!GMsvw>7Byanb(2Y{iKe1xy=)NC?wnEu>5Dj+n3!skY9c6Nr&y?Brl=r_sOvB5_E3EG0rZ_=sqXD$@Eh)`9;l=}{{-vn
N}lH(2>YUTy?12#%TRrmwA0dX&(mz%R<u^7hBXqlh*g<x9nSq>*@P4m)IEbl1mE%r)E)*n*kI#k3@I3b;uv9nn>d*&2)=tJI@B>l=c?`O4<kU-
IS3MViUT{y_gIXElu4Pi?5?jsL$XjYPxrBcV7>3Wj3Aw^j38Z7<pR-2purIiT9OE2X&OS1DFP#rNWBOgFhEEIyj-I2lZ!wjbzZMN9#LV=UY;kA
h<%`o0U#6ys2c;_$#@2B^F=WYa2}jENK&mSK}ubHi1(tBdV}oIjG`f9!-)`MA)vsfgin3wj>n$y4Hc#qt27#Nc~3CSm13*9wEC|Z$<FB@6$W5j
(sxkRLHD>HRRJ>&IEaEDQxlCL1=STVOX>Nc`hb=~js`S}jY(J)B|=lj%rzB-(B;+3gUd$@aGoJc$>xlhgM{);a!VWwn;A4Xjk2&})m1Q21Vpzm
Yn;VAFk?fgjb+<OW0wP3IatAyWF+L7la4G#Im}8M26n_uQ>?{DGZDf9MHor7d&vbUT&oUe;|K_LaS#W{spub^;=J>XY={{>5CeSOdNDX><W&+$
)XX6WCM_gJ5&)%zy);on*6d(DWEk_gbYr9vkX61|aUkl(mZ4)<5v7{L!MkII0kFiZPKruUrCLcO2JZ_%Xi_JD-8t%cJb~&?GHrlL(YnPb^O)pi
JXgb>JHyu9tb~$jMIhPL!bfb1YA~Fh?(+uTbriy2p^s2E^^gj7AO?=VL2aBe<fOy4vQ8x&OdmP&ST%~GjZP|HKd;!tYGdWt^BHmrl$Z`7q@owr
Ob}xPx&gqE12dBd9`iVQd7_6<1n-(CC<FOb;QZwKZFkK`6a~yKfS?mbv062pjRBx^fO1jOK!*a`DjHURnG#P=e^=j`v4Vuz+=GZs%of3_NGs=#
9q!p=DnDNOnwM>ZQ&AR|OvH@BnMzInRp>y6U5?TLsl@pQkA(sj2#BSOLcPdvj%CZGA~Ys}!vai1Fi{a2q@XH_ii%wUprm0Us%A=&9SN<8SR^xT
puoZt1gCzUke$UQAPA8fVkiaoAbd-v$ANyh=cYd-`ksJK1IGw%A|Dk_bK*6u>_v#qV0jtoz2Xp<Wq{0>Xr-9Sd58Cy6Jii>m_AZ(JWL}BpP}8r
km8D`c#unpN!_Zj%2a7?oIM?3^#u9e!N_g!58p+PCgj<kftIu%svHz%Pz|=3sib9VQLT|mfn`5-Z_u957!W>+pFqj}#QmUvGWMg`ouE2@Zq_r2
GGj`HFkpg+(i#j*SuU^)5!!16$S77618W1|he^DW5JDSqH%>9ke_g(|x{k}TP&F(wjkPv1Q3j^dl`|C-L_$?n0#KnPxUkr?Evk$3sx+(?$sF;v
;FRu}cQhFw;{{hsX4<m?I?Z94*0W@4>AO&-(C2E}nhCBH>15+c2$@i$R~y2Kh9+g0NTxy<Nupv_WTYlinVY<Iykn{khz_@;9AnG}a&RUFR*s?9
c4UJY3PLh6O_Ed<Q*(SB`PH27zULu}e)#jz*;CnQp$L|spoL07kQ5|ihPSDPjV7*d(^|%fu2OE4(EJPmj-U?sYNALZF`|)~86hNs2$&dx+1=uT
#Tn9<ErPL-%2Wh&>PH%D10qCVut60J>6l5iyX@`3r)jCSo%&n(`UKKr+4p^XYh$Q~PP-IJvm#_L!iO#cY9+!^PdV$s(|3;KDT}i`ye{`6M^{|e
MJ`q-lGtou(h|*OI%bW9O@z&?hM6^)g+)dvrp_X}Hce`j%(yn_W|^c4lVQQc6pL8wnSy|`NkxjoS7cV*C*4g#6J<(h#Zrcord>Evi;{APW@gMX
-csh-kU`kG%DW9@X2#UpR@;{=F_{i6CNhSYx<hwqw9|zeajncWA)K}o7*WxZ-kEd>H4DR+QzoRYoH|o8rWOgZSRta)j5k?SrWutJXratZ0D{yw
3X9zspo+MB986NoE3u{s^dQ`*pzbtId89B<!tH`hupRPA#M+xOJT|3JqDFxdQ<2owD&l4o1OGP2jEF3-jkyk<5MEDI&$I>)pMX=t(xI2Z=?+X_
E-nK`V<^g>exQ!=^BFwgbf0C!H@U$sV4<R6X+M*&H&f9&7%gDLQ5oB3I5wy>;vrjEYKq#XV+>eEEu(rcZ7FQ#n!%FrJY<qe8eZO2AHLjhSbb_U
9Mz#1q&FB=X-R_y9urp?+fk*#d5)hrIC2u0f(<L+qlH}pQgu_XzE6sD7q*my&@|CQR1Gu(5E~eTiDi<@IfN#mHJ}|Trm#Uvh-$#1uw6q^D3YdN
)tXFZCX(QrigIYy=OC^egdzbtm8V6MKvZzU1rciu!c-M#n8nC3xaLF@#KcM|QH?V))ispESs(@kv6ThP$&0ELats7RRHn6#7c&vmu!zVYA&?1x
aH2gLSCVvn)hZ-}6s0X9P$}9y7jxbuAXcIdwz+`EHkT!guE{}4GzA1mP_2B*s49fg$psXpB2pDFkOTn4yhppXJp1->mtOe7@D%dhDN3hdI)OS9
X(ayy1{@svH`k$RU?tL0bQ|yEuH#c0PgL~;4?ux5f{`LMLIFSpD@vu<QD9pNVgTNukaQj}QJ{!(4NA2x<1s99N~$G$UeX7|ln7~r2tq-TGz#%l
I3@=PAW+GlDDdYDnw5PJ_ks5JFojpq>ta0>3_$q+W8t6yx<n1^KY2+Jt~_DZq@n%50ueD3g%wdAGp3rDXskkL)1v!whLLDFX(*tHh-eCFDJVHQ
RSM<2>C{H&HjK$lNd#2TQBxE>5@|Y+(v+r<DK%J6(U~)3#mKg>$jZXnh`*d^jYAO@m8CNb%WVZkjMGs?g9LSGNMK2*5@Dt#D&d6Clr)r6Lx~Mh
r&Xn(I_9OKnS_XF2#}%b9R{5TP`Uz>NN714K;#MH0L?&|ClJv<P<9^k*Z?B{o<ty!@%NQJj0FPwWHqJHUE8DASZZB6Ye@jhCeDmoTH4g4Sr*u~
AgrqxDuV2AN}0w=l9h^uLn0wVf=Zy$ILK+P6?B2rfFH09&%SxF5NINCqB2v6nuaJe=LR-%(gh>28N%xYh$_SyZ8{4UC?ZT*)fk6Vlmuf9w#Fl7
D;jXcjhTxZYIY3bjY`a!AaOkj$W107;G9GJq9SY_?98co1U5~Sz(DP)gp0IQ1FXq3p~)I`6)9|nkfa(ym<obqDMEk-gi1<EVgaOD2qgnZ=nj?+
b7cG#V}1&5A6Jyfe0>a_$W45aEnPK(W3jKxAZuenAuO4RiX+l6JVccZAUPc*>vx3*VO(Hvra>JgyuKR}dHivfe1Qj#w9JE>T_3A#O$q*B<G%Qa
nOf1b=UDU@Qiv#85|BLuN1xx?_I9S>-WV7{77dN!WIr>s1Vb!-=>RM9@;-*IiSW}MwBYY1AVMm*_WgjF!37i$MOcE2BxoxAg?P?sMaob?YXu8z
Sz`b|>Co-=WzTm8N|*?klz>H(aJ$J`Xm|){en0F(q56YyM3S<QLDcsF@Ocz3&P6<BGC3>;FeFrk6o^?O#5qYVm>DX`P9U6R@<Ym=ydgq@VnTw6
DS(-S+4mqF>dEgO5PV@U^sqkQFiNTY$bDceKw-jxViqna2kVj;5b7Xl=pb<}LPDn%K-kqlLr53T7!@?uD5Vc$_{taxmWcwC$Y?T$s6{J9590Uk
J=7S${WBN_vlQM1PR2-$2T&6cMTn<OIY=g&CMKL%#y3NvVY+%hF{$D8drshB8vQB9)|D%3XtfmBHY6u;bdTSHarUJm(&Ocj$V({|B!d|zR}O%>
F@{<w+h=+}yNFdcVJ6>&AgX9L;H2zHlrLj%(B46eBjd5XD%~9v?}WC%xR43}XbNcVPZX7;;F5O&I*z`={Zv0_RH^h;_#Yz<qINnUhs<nz$;{##
4{$kM<YXTM+F#@G4{<)NZUj7&pcswcL>~$FMAF~88VL)?zC+LBg`rIL2bvie2{foa*0^aHFk=A$VOK6_pg*Z;qJSt@g}tm=vK&YQghbRwTM-i|
GQ<#21t(A%5-6G|q@ziqhFD1DxMCiZ?buH|Hyn4(!W;-wa$F%0NnDJSd6euR4p(J>Vk4q)Cl1LY-NsOYBh-QSBm#6hZk{tCiEX)a5n)9YWOFW0
Jr^PijTS)!tR+nvOdL@Jp_VOjV}=VZIgEm3C6APtoyQm`=-K>G$BxT3?BsWcT;qyZBIz|7N+XPOm~yJX7Ic%|Vqu5)03&l$O|=yiMzTo&_q4!e
L%(1XIzk&yUd16nL$Kh%63tOfOW521dHKqM6ata(FgS2H!-18^?gQT==i1<+9j*u}`kV-e=8+O$K+3-Hp@<xTfbU<AiHa1UqG2KmQiPad6p2a*
m7t+$K+@t05vZt!Dx#XAD5@#aW<rvYqL!RU7^w<KiUul5X)A=7lac_uPp{DNg9U3S8d0QZDuA!%fX@<!RS@~eI69!8krU?RI`@^mu`MUt8}(q{
hIOa*`8<q3!F#R<B1&Gq)6DnK`eFOM`Ml{k{CnDoA{jn1W95tyNqVqQx@HclF*6$iXo&-^fgT4u0Dc$Y0yu%BDuB!a@7P`Fr=iF?+)c(uBJ8~-
LYfGaqyW#(4=}b&jt85(2$N+^Ky?@p*x7au2Wy`dF_J2TvS4vz8Y*;9V0r#d6NOV8N=FcB#3sz$ZKm3mhOLJrqd`R#8EC_?mDEX0tf>B(A&4ZB
z)%N0PHeZPP@Febr2bl1x^*x?Ot~1TwWPXCn5fe*rZ7_BOkia`te|~E`qKo9<QvS%iS@z9a@H8p79nEFB5LSaPVyblnw5Ls$`CFP58wCe_lLWn
0eO}eAbzyU1zi-Vm{OtwvmB0O8Gn0JORIHhQ|`A-%*j7@I~v1{jCjdbxr<tMpsI64TaKld2v-jBV3;l_bicY}3-aJ`m3C~!ZY5ckbWTK=YS9-S
!l?L_00<#QkO8+_!dT`KQ)V~2gGHdANaSb%vy|{3Bj!eLwCqQmX|8QzqXbh1wX-$~Sf&~+Qg7)@yvbjF9N%-K#(wEwWADgt=jA?SB0fsptiGdQ
&}l?WLFaG~Iyu~$I~*q92V|}k(=PK`(KSH?)DikLF(6V5)Ir)*+NLa&Tyu&Tnw__1NL+;>uI<K`>ebgw9^E@TyPiq+$h3q>2@?{)G=fC2GD!&1
z_T1U8US?<P?n;KV1lHkLMfPa`ZNu0f{<`Q<e~dmLjs%Kk?D|m1XHufVJMFaQ6cpA9?4Y>|C1?DsYVPp={Ydi+MNEYCVIC*?L+pZMmWt{U6?k`
2)D5Tz{Lp=^#wSWs3G2QA_jw#@B?Avyy>3Scqh3{=y6}9BYmO3(0o1pPRaShlS-5hF%?%Hu4Xh-sN%J)O>%j}u3%_!lz{b<Rs<%bT|!u3Vxg*L
2$F=Frb<FDvt&*XkZ}a22&26yuDi$|SCc?eK%j(T`$;vomwqGwhmPCL`yFXuRIIXwh~S6TUq^N-9gHaSC#k&OoE;TaIz5w`3c7~d7$}YS%$yG7
*CvE_c*^)<rY19q(M)AeqI~?E1F{3B;CvK^Vd!;Fo96Wxb}BNo+c^HH0+B&tdP5=h3G}GdbLvkIG4e1`hKwo@^iYHed(KbNy8vZm41?iE`ai5Z
o}wTCnjnQi^8!qg2OTW}tAH_xuZhe&|6|Y40PNsUxRDXyPjY!-*+ko#*dR=&nLtUldJ)L1U`$bOt4`GzCudazPPWk~MM1_}Sa4D_G@A702ZI<5
CMxM18sTEZ=oo_?XF_sX8)UV%47pjEgrS{<DGd{hhAIHI5Gbs`P>^N=1Tq9uBudPv5>2BDQV`8AB-JreP?bYGz+xaEh)NnL-CUs1xME6D2$&1i
E6KYms;-j@msK!PW`^$v2|30La$>k_RB)V-fl&UAgNe$Eq72hvj3E+Tamm%yWz=(xwAQgEIjLmIp^S*ArB$#|ZE7sY7-54;Z0IPN<Q%l}<4HOg
;j}feJA<r9!@#N2pyo_b$b!jOD2fQxrY9OMgn_37P^ILQDM`*?;j&>i0H;6_8rYpQ1~hH5Xc&V-6IuS_`~DAQ*4?KtnqE;HSty~FMq(f;Vyc*e
swgOxiHSjohy(95Ps|xdh=K5ym$R2u_Iw5fJ3fQpahCZ>jA8wfIygr!<M(%he3f7|wl)kl^KMRx3PK5`j56|U+v0wJ6LS6@@coh=u$)R`<l<;7
6nI&7&W_A)hlD-2cqAfD+6FX5PvwmG>jw@*P-Pb1K4!EZkwcha)=#B0u@BAw2b2Q-z*E3CkYBV9xPZetq*SqxU)V^{qL2{Gi`hIP2}sUGnJI|8
@o`5bqOO~kYUOb&*2gzk<UJNP2(*M$5CqIR>kKXlIKa?YW(1hYG{|7UQy5&t!ekJYfT^<UF>7j;QdbM1(;Z2L#}<;ILpK9M9T>`^4yxADMI2da
^*et+6b&guB$47{4q-dqg06CPsKoiAcx*CcsHkR72r)XeEm43tqWjJ!<7P?h@MnZ#rv&Yj@#i?=OvZ~+#`GM7w=61$Uf}cGw|H|7Bo~SC6EqrE
P8o5ztRDYS1Li~Okm(F3*2RF6Lc|3s<K@&bF!U$KfsB?+n91x|d=e;3_`tB(KTMxME_4r1G}+kf?YV3i)D>ux2KCB3pg9t9;O*Kcgv?Sp<fr8Z
Ep`l`WX-81fQ@qc6TUwDIE9eu2MXW7Jx;=br~}#&Xhi>}5drb#-nb)6vqay7a_@~|D;+|Xid27rnre|~h*B;&BM2=2Zd=tu0O&#<->yKBre-J>
xCa6}OrYusu!ICe5<pr!i)hp71@;Nzzf(X_gL*vo?|Z*EyUf*e4|()MXabR<S{_6OOr)_=$^`^K6raGVfJtN`QZT6Z3DJLC0msn}N86vOiihC9
CgL7jho3Y?g$qx-+#o)300)3b9<zSa@1Sy!L-M~6p-|iJ&fw!W^QX*_**PcSLpPNQSaSTK6Q+qxgd2>7+l=)7zH(w88x@Q?Vmkey^{f+ChJ2he
NbL{{x(UX{Bq-3L{9BseoXtgx2WS&J@?H|!2wI8>5n~v`oBKX!2ang`3@Q|XAwWW}!3g8~<tC9J31xzkfS3vasUZm>si7!Js8S{*6AJ+Ttz?O4
e{|`lsv?OfmXrw~cuHZCAu&$XRJBbtN|aCq1Vs$&hLD0-nm{6<iLOD2P837I7n4BM0#L|HL{w2SL<Jxe#4Jcq6aw`C?Srn~;0geNL?sCUp#rFP
`@(a9shDC&mdd3OD5Vh6yVQpWXpn$FgnP&F5`!!!kDKWc_*IceR!;P-HF6&(GFifXXkrHK3GKMxR4t@RMz7B}0PaEu)WpDOE8~op$izfxf-q3&
3{{M7Z5+n38gk4Kvse56^iK!lDF|Q`{x6zP%??zlB?7B6eIGl!kpWCF?@hlQ^`dT*gp;ar>E+_khRVsNR3d;j!C+Lzq+AwWcDibD_iLc13nn?1
C0tJK;-`~Ra?4ivKs3qHc>jXD5`-ZdwXWo^e$j-|8WZ1aujmtp<B2@(XT4_+Tq&xu^!2<4`rE-~y~!%a98I}I#7lCV7d67U5`}%oh*1Yz-f3{A
mzd~C#?a-b%BHz4wMt_<a2iFW4(3(SF>E`s?RVC0@R)2}IZ(PP8)))*x5@6g=MwW;o@~guj<=g!-0r%e%7w_r2xP;I@q9@_>pSK+v~=sb?zoM#
w@ZC<tjS?=={|TX;a)vmYPgK6pykbHB$G~_7gH&_M6GReIkhW;Z)QW=s~%2d6sZi_$%#=m=3p43;W$Z89Bp3?l+HgL0+-HnR<*>ba?0>^#)}R(
2p(_-Kpyd%P8?yp(s=oAm4xk^snsu+hW#|%>BPc-iDwzF%1l+;r!i(59ePCTQ4`Gm?yF@k_1{JoB@3}0<{d~(4i54qPz^W_;@$v1S|E*8gcMlN
QDwnZtD!iLsv^o^;2}dy_d&m+wZE?F2h5x$%cIfF>x^kG9*KwELq*le4HeY<2~kQ8Q56VJzcQMRrlftmQL3cEyO~fxxNzzs13%B>R&#Bml^gji
^n#)m^!`#c)+(BC*BZWaFnHQ7wDm<G+lN--%B4)g)v57REZ^F<@VddR942iIKvIC}h2>{d?}Nq9E8~YaiYH4)54SKyW+v@2&{+jBw&0m^&Tg<R
hnB{AUi)rjDO0jysv@YVyHwQcm%~^m-XKZ`j6OYAf<n(19?88EY|LO<p`dSz%le|oh`Zbg8Y0z=ju#G8r4TL`8&^E=pvRYzn6b)EYJZ5r<+WbE
yOZY51?X3BA#oUmjc_4jT~sM!N+~xn>X~<MR^}2NjdZdD3c^rP8jkCCTdBiMbH&U;3yEcjX02bI5jCYBTFsk6$mrQKa&65^yk;R+8ERa~WlRx_
F*7y_deoMvEh#jSK)EcQ@4N>^%f89qViIWNbY`1sG>uPaTvqtkMVxP3#?;HP&DXCp&Nb6~wZ!pvb56A@l5P1Re7`v~UaLcjqU2LCWh{{pp^I!>
1@LRBM(MN5X)}zK%ZJU+7l$jg93$w1O0issRO-1Z<xPo>T2i`Kjv8etGMb1n7f$9>(2C8P>%qCJ3L=+^7{@3#P6w6a4;}T2Q+rwFnoLTIRo^c9
9T!&DSvj=S!kSjZp;ZzaS1!*9D%oPC#Jx8OWT(r5kx$3oUB^X1vP%@(ysc+QtqFom<Zn%;aUxQ2iO*~#T6K$8NjEKyUZuAwNQE3KS#uKYBr%Q2
IaAiMiF&?t>V+)a({R&z8X{7KBchc#YGp}}imXbeWud)D_0c2dnIbcm$c;A}K+@J0@?46f=IO*nH7U(0Z510#QQG)L^VH_wZ*u>}hYx)ZO1e>J
mPoeXIj(LVx>Dt2<3fkyf*Jtf7NuC1F{wDMNzk>GD{KnjW%H3J)=HXTx~?grP@te(5vk>23nP5)P@>#On2J%k)Z|M%Yywb0xtTd{V7lEwOQ&*@
Y|`qO)RBW~(R)S$h%bj|wX=pYgL(>;il#29O%5YPQPTz@1sI!Uqe2Z{w&<n2nsHXCa9<MJ)R#|NGEzjKYPL*P4;Cc=DufcC<9ETA%|b?S%0wl4
%aY>Gm8++0<x1Gxf*Kc7At^4l;i%Hk%7m$jV;3}GlYOxhdR;SHnKsn9CQYp)1#*-6t_mD$6whx;yu9Jn`6DH`2svy9uXL34Ew?$iD#(bk0;F(S
Z)wV0)^OS!39+DqW?)%?DJF~WyXkxxG4=U9UIEk%%t;_-m`BnILylaBjgNtkkB7o=?kWkQViNSJKq=;BBnXA2vd3tyE$h>~!<~?IQ>a<6s{{(J
ZUJJj6+^CJhkG%?yqPBwE(Vh=ru!H`n&L-j>#cD7*1KcJT+iWgo=ffJZ@iBs&71Dvv>_~GkdjIC_-E26dKmTCW+IAh!zOakD=17SQ$sb^Xjn6>
-sJ@vF(liHy}2vPn&8tWrO%5>dRIts(@DdVy5n5v8tGrkHyyegPaOBzbP?T+3+Ms$QlbHD0P-AlxamPWGr@CDT>oR)QHU`R@O=_gsVS4sIY~Oq
S8&tQYQ>||(m;z#L!E1_jFfRX?lp0^tW`o7<jJv9GTCa;5VwaD8M3A$v!T22bPjjS+p641oFQ&yH!A3vWkxW!lQv@1y+*EJY5R0#Nh%W3lwYjY
x2oJ!qjTCWP9Ar1n`-b^ci++;^SS8?GIRumf*pjfPEgCo8Hd#G?D~hN+=sOAWK8>>K(j`G<V+kg3^+1b)(9Ju1c|t0!k8iIy}l#!C)U7XK8|o2
;~z*a!ma=~bG}?+DUCRelvLexPl4haJXK5voUly8K{F&0;`zr5e0|+BBbMo=_7xg6TG-3Ju-2-AB&JznA4@dxsFCJC_P(HbL?PfXL<|-_M-Bac
baaHZC`_GalM%oO<T@?69YPz1N6cuUp1M0^QV;Da;HqUJRyPz{i6-I1lxhw|AH@;z<F9ZyvSnR*G4Te(LHQ9MN+a!rKmgQF_SKzI(80DLC_c@o
qJ*i5q9SQ%X$uhPk%?jk*bOsNOA^u%28S?JHAF*CHV#HCY_&s8D@7DjNkV@VCW<Ly3RWa5`rA@bFccvW&{Y8uK{G@|R3z0$R)Q*^pbCfyl$aVS
n3GtbDw0Mbi6^*AWFAQJqmiXCB_R?Yy3bfNl#)#()eu3}#V|oP)rUk>Qk1k)K|*v!jGQuZMxsMQq9U3K7?5Qks_HUzU?|~RAVh>uP}C1X0c^+4
A7%UCdf#-53s!K2^z@89H3MzB5XOfFR5v~HLxWmXi@Pep5mEMlWXvF^HEp$`V`5~qg(4%E<U#V!Q9RV>(CH#dfYw$i{1oxp=@jfckw#)17#(N(
ddM=GmV#<a#-~Z;+)QH}c4(86MOT?Mi!o~@)^*I_pgGVqrG(Z3>7&C8O;U-bnV4nEV^uFKSYtp;1j6X3(Tiyix=e_o3!rL%tVNnG9>Gj3hDif}
6tp4dV96RL{-NHSJB%L0Lx_e;uR`#@u)0pYyukOw?kgCeyw463l-d#o@<7xzG+R+cvZprTl4dRomjy6HvRQ2<$}naXw=VR-fQb>17ECm)ZWP9&
lr={)xfV=lwx?QxwOM(tMr&B67bs<}L2}D&92nHV%45!QB9df_ny9(7;)Z~ki##@X4lGaCI4WAD>Jz184hbBTbc3bDCX4AGo_QR%OyipnVl_Ze
w?6&?a^#<CsXQh6C3ISRV=K^fjy7q96%1n44-y2O-j~TowJ~(##8Ii_V;d&t6&*#>K!Vc6xhJW`LEi{|!-w9VhUhLWGW(>%4HZ$0ab7*&J{r@w
si?Eh3aJ>8Hui`t2$*Bd+)*(D=0<pY&{fW7sUxdebWyd9&GuuR_5f(EImE%)u?;4)$K&*0y!)(^ijkxuOsEkIsYudk#0-Ih(M%z^7TfUJoohz8
W=1q=loP&Y3yOw1Wpx7B+e>03i(8F?mm`yB9VV9zT5Yz_%2aBUQ8dJ511<>0*(`GAWeg%vOtq@kX2|H%m|9WBm<h3lM9OMivrI%yQDseKrVX;l
*#+1E#{ss0T+Eg*G0}B{3#`eJx<kU$P2)D&%w$kBfuWEx?_!i>P*Ms-nY6;~tfpXKU1MTY(2S-71=TK7XIErJjk17jZI~{pV!3qTiZ>dWa@<5<
+Zft~U5ss98j4k-+qH7FZE}hz<%w&S%*-})D~n-UF&l`L%>-zg+ieq7Mw*OWVKFhmksB7J$#qOJtXrvV+R=5VFk&s<cQ|m-b5^aHqK=tn>tNF%
Lk3h7TWBc84yFw)E0M!y8JaF*8EnS5(UysJ(7`NR1aL}Vy0xi^tx<!N*4m}i!P3Fl*l;sQR_esM8K+u^iXu5}!<so_43fm8A(#^|941Z&7&w4(
tV6*vI1@O7;2y`h{d*JatA`EoHcyc*fZ$XW4dORdG+fFWK{5H}VMJF{J=xd+F%~Axm)Ad#>9k(#-zgXi5c3Z;ZwaSi#z!o~Fu-Y9RARYtJ#L&?
h@uELG`1~{&*<=pa*yrbwN~a#K}4sv#TVhX>5R{QK`^QHuaePPm_sa5G=WnLLE>r-1Uxq{k9u{Lpo)~3KxtToX=p^dm`?4DG|!+W=XwT;33-_g
a(dHA;u{E>vZ{$9%VSDZ_uQF1`<;WpAS3`D0ZM>8edJU5-~<%?^4s9P6<;w0E(&upXYuv&{9PNm;#h0-g+3<-U&Ude<F*|gs8E_<_L{?UAz`7x
*~7Cg!@%@N_9YIRv=#!yWUL`?Im3$0G|Qy6n3_pY7Gs-TB*sFu4qBG{u-`Wg^s;Aey}v}!vVmOQhdsA48ctYagAVU^ofm63x!DS8qgY|svKYip
9ho<3a@w|9jhM??LrAv+P)5*@9Mgi-^JqHW$iypnproMA$y0a)I=vXWKo3=r10Y%uD9^*;pFTNPpJ74Tjx=aoMzcA`Ewx+LkwBpYaWq=RASDK9
l!=rZ<%a@;hqH<`3WvDnc%tNagSy%v*pBR#(J91a%$!6iTaYw@=%F5R?;~PadOx@}uU28Gm@GKH3fkQ*;bk1*7}od=*wlw@^_E?vfp|!8FySOl
lufu2DV+amf}@m|CQ%6snx3o5<i53pSrl02Bu=$QlJ@U@6w0m36t#^aph{=XdB~GtyXlj*WHGeemg08FRe9^23K{QHwk%?nj<bWgIym%7a9X|G
rD+TvOv-TI94Woz0nEfWVv`W8%28Z7=YE!SW;;7PrmfOc7DEt}RLtvSIWXzBO+&tLf_TvB%tVhEE?6qNLq|a0b4j)8xif1l)K`8<mMSFF=K)s~
Q!)xFcCB+-Br!y>;Iv5M(hJozVL7M4gGex2DMeCp_)~WU0IEdN7bRP`=5qn*P0~XYG$y7+IOnGrw6Pqa*8`rnGaQa#&a0I+=Q8foX&?tGMDA-s
LyNs)prrOpt!qrS#k=mQ5ry22dyp32w#rnqq~UVQMxIzbdS?mN>pHS@X1H~g#-#3(t1#<d3UN&+<upmh1$1@2`NtN_QKs=2f^&9FEE-MUl?h!T
hSYR`lT4|(grMD=UEgaPLUlCgp-M4Ek=C%v?aZ?$YD$8H18%6bywayrMblJw8ojv8#4j`fwjDnD>JBkG+oPm(k`g*`*>oeSj>;TIHzY+UhA4us
iti%Kq@~9kRFu2S${HhTH%?HHc#ZJ*ZVr)(8aIqMLJ^HeibaW$ae~~3YT-b3xWVXL6xyR8VnE_oGnz}p33=&Z#@2O?;7p|C*udG7L4~U}gpwU7
9BP~5P|V*ZF+-N7+f2g{>2BFg*~z<5ib4!?V1X_)#B<Y)Z3zICF4u|<5E+lUojMnJp~JN{GHCF}QOHg=ASYebX3^=*Sv4F&vpK+rg|T2tg-BF#
YHsj_8|O(bI34ixkTot*tZM<YI!_xA1&b3<N~wAlaF`?pgb5K^ZyZTmPL6{XM{T;8U0xh1aS>Ehbml`@VC8P^8b>Y+HB$6(>mfQaWH3$S?<w3k
mUZwiTyIKuZM0Eab#)=Ey4BVt3MS%1BQYqWDpWQ=>~TCa(@LTyfYcHm8iTVaxRM+wha3YUd@skmn87>Uc&C{F>^$lN-FgpZ>!Q{ZKpx8h5ZKs^
SA#vdMGWK);xJg)jA`!!LBW1(NA67k+@`Nh$GuhA8BckDUO<NTwi5~`Z4PBmG0*@G01^i@91#qm5llf%1xy4)LKFauDFi?y3<5(UK_Hz>tDCrb
I%Oy#_9WA`3bvp%Oi;*^u}Kp|=Q?I8q?FK9(-y#DDTru^B7uzbdY;rE^i>}o=T~afU6V$wCk-aSphAd31qP-=3L6+P(ryA?I}#d_G}x`SO^q21
y%TKdZ_S*@X4g0p-XY~GtpF_`CO95k1<b-5CgfDlmP~0R#4aI*l;^GnqbQx0RM2flIzWA3kC5>_;N!|1M3CrcV?l%LlcINbAe>VGhcm_qfCykD
kRpMgnVDi@DTYvhm53yMs<@G|PORkF83)g^%$iM&Ud=UCC2N;5$`9S`Vc>XKHk-<@;No&0zE7%$o(J*EW2*Yd6cii64U=tzlWlX7bW(6?i11YL
lv)qX0CW-J7(*2Aq(q;a%5#WBh0I`{{fv$~3?tV(BYYP0LkGTh0B<-cfWfh#{ls}ml;YsoPNU^g9?Eky3vn){X*>bd9m&t%>hTUIa+@UTn5J+?
shbnR&T+bJY-@n@QmqRY0gj<g2Ni{JoJVJ)y-qEutP9JM8+dA<^5~r;J<JB&Bq{pP$@ruy$S0)^!6Aka2_FuRRE<R8$)L*Q>j-X5(Obahq9)P6
$-7YWK=3R53+iG<B!PQw#>#yR0sRRHLZ=6j2P1Kyu2T%2)V6W~O#$aWvBt71279PerC{_aP%RCLVWR8pLuA1sbSA)tKuD7qv)itU`#&aW_S(Ze
p;!WmZW}g2dmwDcMUrSkS(n`VYh)H;8w<J4Nn&vU{3>P=5y15T(=tv8G6Y`7iv)_%lv-M%e*8YORn3hRNKJAZr`C+=M`1K@XI&Z8rHck<7a`Pj
hO5pn1`%2e^t=c)vxfJ<_{efS%4CDX9NY*Bz($2lV}*GbHe%bbx0^=UyNuX%NqPbeuJEMY!)OJEZcYpw)^hG9xTet=u5+DLfW?X3cBTl;%4W4L
6j_WcLG4PDWTVaBI%S#8PPky=oU1l5*9n>fHFc|vrIT%I38V!X%UPr=1EY0r%%CpZ^R0x~cNzoKMiL`jG6qgHt!hr0kanz8h=4}7u%g1@oQNE)
aYC6!ltve#bu>`th~`WpmdBE)q$JU0!$plVha|!T2}bynS!AMRRNI@TQwWJr34rvC<U<F3IoNh~3`{o#m$?rQM3vCXo&@j^z-Cj%N2jx(1Tjf-
1U6`=he0H4O^_PINF-@kaSjuH4W=CCZ@x@2S}aBgz}^l8Ao@sLs*&nVxSSMHjV7(r(mEZv=fTEb54+jGp99l}wSuU;gq=AIi6ikx^FZ!BU;zW4
Na+LMc0H(c2jjg#58!vUs@kvR=N3qYnka&Uj>Z)GJl`QQ=k`a$GB4;l=uMO-FabmYUiy1;;=t~zr!YX~&jz)!AX|#}I%yxhhr`4U0W=K76by$&
TM7X@1n|NKH5URN$K3d1P580DDkUV8Z52e)5Yt2zK+MfTLl8qk6s0RfM9LCML@ot|RQry61Bz+~in@dL27+@FL{qQ4H<c0#Q$ayd6EI5b%7!W^
0a%QmkH;NL5in3<(Igt6cEaj{fzY%BY=s2M8XYd3I3*k(nBa)}AcQ7Pf(`&2AU=roMLIwp;JPD_1w4{apGI}-gVM<spG>)(X`Krc8<|g>7-`&e
nO04)K^X&9R+^;d&HdKV(8q9M=PYUCC`cGw+O)D}G*dn_;WiUS)9wi{?nKde@s9)6B7Z1Ncvt$;(joCdUU&=&V~#zMJPmVi*!zMzv96^CjzGe5
d|hAIp{g<gBcZdau8<>-NvcC86A|#vG67;>K?BhbMLpRa#F&mt!$uE-(+iAfVv}>-syN+(bUsHh@gIV}&n5_Q(LEGINc#Q9p!xP3%oimS2}Pp-
28`lj0)N3c96*v5fJZ=jDr#z)GzPRxvj1uAf&N|KrvUq(F@C`9xcsI}foBRh4$0{ceTY7gxQU|t&_!2KlaZ*2DI!*yXrNjqB2t8d`a2Bv<4F|J
DHKOnV*q8q@E#R%9LawPE|O?D7)prlO@2~8$#v76Iu6e@l8QA{9BoN8Q4u^(;K_SG0r_Np_-1(_Yka43ItYR2r7EJL7;x;nYL+6;FoZP1W}OV;
t&L*Yu?+!0QWJwEoXB+ITW`|V24Yy@jW+(t5_+WM3CS=RKrpIO1e{UJ;lJB=H66)~j4XyqAWESioyG?tk?0FA5@7AfZzy<e!~sYmpr9xi(F&ub
T>+&^0M?x*w4qvP($Fc488Z|V0Z252Q8ql2W8HjES*aQ5)pk5=s`?Q(a?3cfRr@>B_l{xCC}?RA@ePIxba7BlsEVh1JPSwhIp_!8!l*E?NlH&}
@unsqshOIJ3WfqQ_u~hs2;8PgiY6%H{PO<rk}feqRK~W@V<x%f1EEq(m0B+a963$?NMw3S6jv~v#}g1rVKb&rzAK5$5fNq#W7I_-W#~8yYItm!
mC4V!cIaSNWYsHUAD%;5H&}`e9Y0QSz3RE>Cz}cp2Q;M*MB<K>pp`?A4v<(92$cJo8Wc$B2a=T}kqSjH%JoM?nn8d7^ezB)P)g7NNUQY$cbvW0
KKzIgxc9{cn)^*`J1J;;x)kZC4J04BZ&`pT+lxXiJ=9fZruc|};}vk!J+LnFqf+>swOZb?Q`S|f!z9Ybb5k`ghfp~L(Yb-aWRawjNCKt^!)Cb1
*`a8>K;kWG5w#R3#Q<$?$p+Cw5TmPk!t-OTW?GbWk})Llj_&1AG^t@pWk{+wgyI!MMwwMEbn0)0IUyrcH&HF*$}~~Hr9wi541vax6ISp~PU;HB
az(&gC~Bl_HxZyBVR~-2aWr&>@EIpeh8fAQAYBBONifGo#A-Jif+KJUQK*51nE_`Bz)u&Q&E|sD7SgqBASI6-T*EME(W*I0DL;l18AtYge@E~(
g_3#)qm#eq2(rp2P&OqM+E|4sMWtL3N(Ya5j`PV2f!_rMC#nD(2>=7t0MD2s@W+~nY9ayMW#1I1P4}jBAfxzU#TQSBP6Ob|ZK>{Zx%}G(2iwye
sw5WM_G*WcX(q{2?^YD*TLl<vdneE|G@o`;bW_!ZDMJLV88IGgNVEh%6omm)RZC@!z7wxz2orSzP1)DO`1L=Bo80Cco8SFiUhi0bHJ`EnN4v^N
^L&x>)8$+H{x22n&;0|D_W}k)OrvR41cs4Q>Y+r{e-Gjn8XT~%z;mbX8LWxkVX79w1Lye`)emzPicCo=aQ*K1MY2zP#ns6vf1X@_R6N3pv;#m}
kW(BTvzN-VnLpUS#Qy`e2ldTOAN6VY4jHJ^XF{8eWt@gX*_U2A$tI*=X4m5gteNa4=@I!BK(PV>@oOD$--gQ*I6a4g0uOqqC3~?ippJ7|w--hu
1&AbZAV{KAY3oeX>9&lqt%Zen4(@=Tr2O$wRa8?;6v0h@{C;orVITB=;{QY6H$&kTz6?AU-v7VnkMQ%mK7Yygul%QX-}pQqQ{ec14+n#J*#F}0
NT&)C6K?$I-~
"""
